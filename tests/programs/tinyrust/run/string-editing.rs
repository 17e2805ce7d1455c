// A String grows, shrinks and is edited in place at byte positions.
fn main() {
    let mut text = String::with_capacity(2);
    println!("{} {}", text.is_empty(), text.len());
    text.push('b');
    text.push_str("cd");
    text.insert(0, 'a');
    text.insert_str(2, "--");
    text.insert(text.len(), '!');
    println!("{text}");
    println!("{} {} {text}", text.remove(0), text.remove(2));
    text.truncate(100);
    text.truncate(3);
    let saved = text.clone();
    text.clear();
    println!("[{text}] [{saved}]");
    text = saved + "+" + &1.5.to_string() + true.to_string().as_str();
    text += &'c'.to_string();
    println!("{text}");
    for _ in 0..10 {
        text += &text.clone();
    }
    println!("{}", text.len());
}

//> true 0
//> ab--cd!
//> a - b-cd!
//> [] [b-c]
//> b-c+1.5truec
//> 12288
