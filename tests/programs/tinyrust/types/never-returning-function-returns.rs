// A function declared with `!` cannot reach its end.
fn stop() -> ! { //~ error[E0308]
    println!("stopping");
}

fn main() {}
