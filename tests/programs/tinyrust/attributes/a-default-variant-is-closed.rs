#[derive(Default)]
enum Size {
    #[default]
    #[non_exhaustive]
    Small, //~ error: must be exhaustive
}

fn main() {}
