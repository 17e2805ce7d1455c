// A debug assertion may be left out of a build, so what it sets counts as possibly unset.
fn main() {
    let x;
    debug_assert!({
        x = 1;
        true
    });
    println!("{x}"); //~ error[E0381]
}
