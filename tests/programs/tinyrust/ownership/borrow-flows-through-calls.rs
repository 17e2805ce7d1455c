// A result keeps alive every argument its signature ties it to, whatever the body does.
fn first<'a>(a: &'a str, b: &'a str) -> &'a str {
    a
}

fn inspect(text: &mut String) -> &str {
    text
}

fn main() {
    let (a, mut b) = (String::new(), String::new());
    let result = first(&a, &b);
    b.clear(); //~ error[E0502]
    println!("{result}");
    let view = inspect(&mut b);
    b.len(); //~ error[E0502]
    println!("{view}");
}
