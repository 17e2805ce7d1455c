#[derive(Default)] //~ error: default
enum Two { #[default] A, #[default] B }

#[derive(Default)]
enum Carrying { #[default] A(i32) } //~ error: `#[default]`

enum Underived { #[default] A } //~ error: default

fn main() {}
