// A program needs a top-level `main`, and its absence is reported at the end.
fn start() {
    fn main() {}
} //~ error[E0601]
