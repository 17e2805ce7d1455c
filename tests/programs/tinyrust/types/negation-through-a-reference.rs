// The result of `-` on a reference does not tell the type of the number behind it.
fn main() {
    let n = &2;
    let _: i64 = -n; //~ error[E0271]
}

fn never() {
    -(return); //~ error[E0600]
}
