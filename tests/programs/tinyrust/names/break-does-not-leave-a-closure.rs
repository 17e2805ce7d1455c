fn main() {
    loop {
        let leave = || break; //~ error[E0267]
    }
}
