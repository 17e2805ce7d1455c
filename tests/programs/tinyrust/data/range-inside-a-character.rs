fn main() {
    println!("{}", &"é"[..1]); //~ panic: not a char boundary
}
