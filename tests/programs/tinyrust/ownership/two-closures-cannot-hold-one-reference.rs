fn change(count: &mut i32) {
    let mut up = || *count += 1;
    let mut down = || *count -= 1; //~ error[E0524]
    up();
}

fn main() {}
