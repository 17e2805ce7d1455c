#[derive(Default)]
enum Two { #[default] A, #[default] B }

#[derive(Default)]
enum Carrying { #[default] A(i32) }

enum Underived { #[default] A }

fn main() {}

//$ --error-format=short
