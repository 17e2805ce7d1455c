// A change of case may make several letters of one.
fn main() {
    println!("{} {}", 'ß'.to_uppercase(), 'É'.to_lowercase().to_string()); //> SS é
    println!("{}", 'ﬃ'.to_uppercase().rev().collect::<String>()); //> IFF
    let mut word = String::from("né");
    word.make_ascii_uppercase();
    println!("{} {:?}", std::mem::take(&mut word), word); //> Né ""
}
