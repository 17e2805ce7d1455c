// A String has one owner. Assigning it or passing it on is a move, whereas a number is copied.
fn shout(mut text: String) -> String {
    text.push('!');
    text
}

fn main() {
    let first = String::from("hello");
    let second = first; // `first` has no value from here on: try to print it
    let loud = shout(second);

    let count = 3;
    let copy = count; // `count` keeps its value
    println!("{loud} {count} {copy}");
}

//> hello! 3 3
