// Words, lines and fields, from either end.
fn main() {
    let text = " one two\r\n\nthree ";
    println!("{} {}", text.split_whitespace().count(), text.lines().count()); //> 3 3
    println!("{}", text.split_whitespace().rev().collect::<String>()); //> threetwoone
    for line in text.lines().rev() {
        print!("{line:?}"); //>> "three """" one two"
    }
    println!(); //>
    for field in "a,,b,".split(',').rev() {
        print!("[{field}]"); //>> [][b][][a]
    }
    for piece in "né".split("") {
        print!("<{piece}>"); //>> <><n><é><>
    }
    println!(); //>
    for (at, c) in "né!".char_indices() {
        print!("{at}{c}"); //>> 0n1é3!
    }
    println!(); //>
    println!("{}", "banana".matches("ana").count()); //> 1
    println!("{}", "--a-b--".trim_matches('-')); //> a-b
    println!("{}", "ababc".trim_start_matches("ab").trim_end_matches("")); //> c
}
