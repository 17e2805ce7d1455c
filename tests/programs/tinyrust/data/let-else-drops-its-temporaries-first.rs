struct Noisy(u8);

impl Drop for Noisy {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}

fn test(n: u8) {
    let Noisy(1) = &Noisy(n) else {
        println!("else");
        return;
    };
    println!("matched");
}

fn main() {
    test(1);
    test(2);
}
//> matched
//> drop 1
//> drop 2
//> else
