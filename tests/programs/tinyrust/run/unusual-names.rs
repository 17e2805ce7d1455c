// Type names, weak keywords and raw identifiers can name variables and functions.
fn r#match(r#in: i32) -> i32 {
    r#in + 1
}

fn drop(n: i32) -> i32 {
    n - 1
}

fn main() {
    let i32: i32 = 3;
    let (union, raw, safe) = (1, 2, 3);
    let println = i32 + union + raw + safe;
    let _hidden = r#match(println);
    println!("{println} {} {}", r#_hidden, drop(5)); //> 9 10 4
    let str: &str = "s";
    let main = 'm';
    println!("{str}{main}"); //> sm
}
