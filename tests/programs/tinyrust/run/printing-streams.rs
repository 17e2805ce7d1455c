// `print!` adds no newline, and `eprint!` stays out of standard output.
fn main() {
    print!("one"); //>> one
    eprint!("half ");
    print!(",{}", 2); //>> ,2
    eprintln!("and {}", "half"); //2> half and half
    println!(); //>
    println!(""); //>
    eprintln!();
    eprintln!("code {:03}", 7); //2> code 007
    print!("no newline at the end"); //>> no newline at the end
}
