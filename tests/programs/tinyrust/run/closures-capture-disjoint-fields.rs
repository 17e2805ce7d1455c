fn main() {
    let mut pair = (String::from("left"), String::from("right"));
    let mut shout = || pair.0.push('!');
    pair.1.push('?');
    shout();
    let length = move || pair.1.len();
    println!("{} {}", pair.0, length()); //> left! 6
}
