mod with {
    use std::io::Write as _;

    mod nested {
        use super::*;
        fn flush() { std::io::stdout().flush(); }
    }
}

fn in_a_block() {
    { use std::io::Write; std::io::stdout().flush(); }
    std::io::stdout().flush(); //~ error[E0599]
}

fn with_its_namesake() {
    use std::fmt::Write;
    std::io::stdout().flush(); //~ error[E0599]
}

fn main() {}
