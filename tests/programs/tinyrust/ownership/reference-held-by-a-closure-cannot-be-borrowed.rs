fn reset(count: &mut i32) {
    let mut clear = || *count = 0;
    let seen = &count; //~ error[E0501]
    clear();
}

fn main() {}
