// new always has its parentheses.
fn main() {
    Object: o;
    o = new Object; //~ error: expected `(`
}
