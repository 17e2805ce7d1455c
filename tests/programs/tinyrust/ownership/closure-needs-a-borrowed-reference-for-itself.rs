fn reset(count: &mut i32) {
    let seen = &count;
    let mut clear = || *count = 0; //~ error[E0500]
    println!("{seen}");
}

fn main() {}
