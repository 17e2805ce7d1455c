// Only references can be dereferenced.
fn main() {
    let n = 5;
    let r = &n;
    let a = *n; //~ error[E0614]
    let b = **r; //~ error[E0614]
    let c = *(1, 2); //~ error[E0614]
}
