// The fields of a tuple are only as mutable as the tuple.
fn main() {
    let point = (1, (2, 3));
    point.0 = 5; //~ error[E0594]
    point.1.1 += 1; //~ error[E0594]
}
