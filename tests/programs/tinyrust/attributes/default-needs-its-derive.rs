enum Size {
    #[default] //~ error
    Small,
}

fn main() {}
