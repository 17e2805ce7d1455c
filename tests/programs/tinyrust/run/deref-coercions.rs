// References to String and `&mut` references convert to what the context needs.
fn length(text: &str) -> usize {
    text.len()
}

fn view(text: &String) -> &str {
    text
}

fn read(n: &i32) -> i32 {
    *n
}

fn main() {
    let mut owned = String::from("four");
    println!("{} {} {}", length(&owned), length(&&&owned), length(&mut owned));
    println!("{} {} {}", length(&*owned), length(&"abc"), view(&owned));
    println!("{} {}", read(&mut 5), read(&&6));
    let annotated: &str = &owned;
    let either: &str = if annotated.is_empty() { "empty" } else { &owned };
    let mut current = "start";
    println!("{current}");
    current = &owned;
    println!("{either} {current}");
}

//> 4 4 4
//> 4 3 four
//> 5 6
//> start
//> four four
