// What the script dialect needs: see script/types.c.

fn owned_literal(text: &'static str) -> String = string_from;

fn show_value<T: Display>(value: &T) { println!("{value}") }
fn show_function<T>(value: &T) { println!("<fn>") }
fn show_nothing<T>(value: &T) {}
