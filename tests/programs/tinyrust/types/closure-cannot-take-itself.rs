fn main() {
    let ignore = |_| ();
    ignore(ignore); //~ error[E0644]
}
