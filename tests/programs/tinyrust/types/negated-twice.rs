// Two minus signs cancel, so the literal has to fit by itself.
fn main() {
    let _ = - -128i8; //~ error: literal out of range //~ error: will overflow
}
