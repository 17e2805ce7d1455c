// The first part of a path must name a type or a module in scope.
fn main() {
    let text = Strng::new(); //~ error[E0433]
    let (mut a, mut b) = (1, 2);
    mem::swap(&mut a, &mut b); //~ error[E0433]
}
