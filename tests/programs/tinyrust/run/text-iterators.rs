// `chars` and `bytes` combine with `rev`, `enumerate` and `count` in either order.
fn main() {
    let text = String::from("año");
    for (i, c) in text.chars().enumerate() {
        print!("{i}{c};");
    }
    println!();
    for pair in text.bytes().rev().enumerate() {
        print!("{pair:?}");
    }
    println!();
    for (i, byte) in "xyz".bytes().enumerate().rev() {
        print!("{i}{};", byte as char);
    }
    println!();
    for _ in "".chars() {
        println!("never");
    }
    println!("{} {}", text.chars().rev().count(), "".bytes().count());
}

//> 0a;1ñ;2o;
//> (0, 111)(1, 177)(2, 195)(3, 97)
//> 2z;1y;0x;
//> 3 0
