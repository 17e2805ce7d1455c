// A variable that nothing gives a type to needs an annotation.
fn main() {
    let unknown; //~ error[E0282]
}
