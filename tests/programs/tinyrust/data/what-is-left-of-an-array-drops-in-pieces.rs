struct Noisy(u8);

impl Drop for Noisy {
    fn drop(&mut self) { println!("{}", self.0); }
}

fn main() {
    let [_, _, _third, _, _] = [Noisy(1), Noisy(2), Noisy(3), Noisy(4), Noisy(5)];
}
//> 4
//> 5
//> 1
//> 2
//> 3
