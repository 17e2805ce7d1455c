struct Noisy;

impl Drop for Noisy {
    fn drop(&mut self) {
        println!("unwound");
    }
}

fn main() {
    let _noisy = Noisy;
    panic!("stop"); //~ unsupported: destructors were not run
}
