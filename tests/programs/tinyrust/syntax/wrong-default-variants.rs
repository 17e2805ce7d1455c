#[derive(Default)] //~ error: several
enum Two { #[default] A, #[default] B }

#[derive(Default)]
enum Carrying { #[default] A(i32) } //~ error: cannot have fields

enum Underived { #[default] A } //~ error: needs `#[derive(Default)]`

fn main() {}
