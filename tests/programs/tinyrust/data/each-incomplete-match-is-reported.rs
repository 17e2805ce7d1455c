const BOTH: (bool, bool) = (true, true);

fn main() {
    let Some(n) = Some(1u8); //~ error[E0005]
    match n { 0..=254 => {} } //~ error[E0004]: `u8::MAX`
    match (true, false) { BOTH | (false, _) => {} } //~ error[E0004]: `(true, false)`
}
