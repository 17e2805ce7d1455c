// The elements of an array are primitives.
fn main() {
    Array Object: row; //~ error: primitive
}
