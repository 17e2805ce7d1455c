struct Guard<'a>(&'a i32);

impl Drop for Guard<'_> {
    fn drop(&mut self) {
        println!("dropped at {}", self.0); //> dropped at 1
    }
}

fn main() {
    let mut count = 1;
    let (ref _guard, 0) = (Guard(&count), 7) else {
        count += 1;
        println!("{count}"); //> 2
        return;
    };
}
