fn reset(count: &mut i32) {
    count = 0;
}

fn main() {
    let total: int = 0;
    println!("{}", totla);
}

//$ --error-format=human
