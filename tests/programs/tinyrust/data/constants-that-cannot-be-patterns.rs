enum Side { Left, Right }

const LEFT: Side = Side::Left;
const EMPTY: String = String::new();
const UNKNOWN: (f64,) = (f64::NAN,);

fn side(side: Side) { if let LEFT = side {} } //~ error: a pattern
fn text(text: String) { if let EMPTY = text {} } //~ error: a pattern
fn part(part: (f64,)) { if let UNKNOWN = part {} } //~ error: NaN
fn whole(x: f64) { if let f64::NAN = x {} } //~ error: NaN

fn main() {}
