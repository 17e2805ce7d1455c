// An impl of Display or Default has just the trait's method.
use std::fmt::{self, Display, Formatter};

struct A;
struct B;
struct C;
struct D;
struct E;
struct F;
struct G<T>(T);

impl Display for A {} //~ error[E0046]
impl Display for B { fn fmt(&self) -> String { String::new() } } //~ error[E0050]
impl Display for C { fn fmt(&self, f: &mut Formatter) {} } //~ error[E0053]
impl Display for D { fn fmt(&self, f: &mut Formatter) -> fmt::Result { write!(f, "d"); } } //~ error[E0308]
impl Display for E { fn fmt(&self, f: &mut Formatter) -> fmt::Result { println!("e") } } //~ error[E0308]
impl Display for F { fn fmt(&self, f: &mut Formatter) -> fmt::Result { write!("{}", "f") } } //~ error[E0599]
impl<T> Display for G<T> { fn fmt(&self, f: &mut Formatter) -> fmt::Result { write!(f, "{}", self.0) } } //~ error[E0277]
impl Default for A { fn default(&self) -> A { A } } //~ error[E0185]
impl Default for B { fn default() -> B { B } fn new() -> B { B } } //~ error[E0407]

fn main() {
    write!(String::new(), "no import"); //~ error[E0599]
    println!("{:?}", E); //~ error[E0277]
}
