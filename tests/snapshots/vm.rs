fn bump(n: &mut u8) -> bool {
    *n += 1;
    *n < 2
}

fn main() {
    let mut pair = ('a', 0);
    while bump(&mut pair.1) {}
    let name = String::from("tr");
    let mut kept = name;
    kept = String::new();
    let sizes = [1.5, 2.5];
    -sizes[pair.1 as usize];
}

//$ --emit=vml
//$ --backend=vm --trace
