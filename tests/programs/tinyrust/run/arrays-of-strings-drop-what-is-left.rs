fn words() -> [String; 3] {
    [String::from("pear"), String::from("fig"), String::from("plum")]
}

fn main() {
    let [first, ..] = words();
    let mut sorted = words();
    sorted.sort();
    for word in sorted {
        println!("{first} {word}"); //> pear fig
        break;
    }
}
