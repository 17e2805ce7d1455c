fn main() {
    let mut pair = (String::new(), String::new());
    let mut grow = || {
        pair.1.push('x');
        if let (_, _) = pair {}
    };
    println!("{}", pair.0); //~ error[E0502]
    grow();
}
