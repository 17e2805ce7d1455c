// `std` has these, but only for a nightly compiler.
fn main() {
    ["a", "b"].into_iter().intersperse(","); //~ error[E0658]: intersperse`
    7i32.div_floor(2); //~ error[E0658]
    i32::div_floor(7, 2); //~ error[E0658]
    vec![2, 1].partition_dedup(); //~ error[E0658]
    vec![2, 1].no_such_method(); //~ error[E0599]
}
