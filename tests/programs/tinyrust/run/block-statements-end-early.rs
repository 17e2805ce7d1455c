// A block or `if` that starts a statement ends it, so a following operator is unary.
fn minus_one(flag: bool) -> i32 {
    if flag {
        print!("flag;");
    }
    -1
}

fn main() {
    println!("{}", minus_one(true)); //> flag;-1
    let mut n = 1;
    let r = &mut n;
    {
        *r += 1;
    }
    *r *= 5;
    while *r < 12 {
        *r += 1
    }
    (*r) += 100;;
    println!("{n}"); //> 112
}
