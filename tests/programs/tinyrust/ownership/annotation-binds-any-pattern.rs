// The lifetimes in an annotation count, whatever the pattern does with the value.
fn nested<'a, 'b>(_: &'a i32, _: &'b i32) {
    let unused: &'a &'b i32; //~ error
}

fn main() {
    let (a, b, c) = (1, 2, 3);
    let _: &'static i32 = &a; //~ error[E0597]
    let &inner: &&'static i32 = &&b; //~ error[E0597]
    let outer: &'static &i32 = &&0;
    let ref lent: &'static i32 = &c; //~ error[E0597]
}
