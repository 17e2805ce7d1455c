const LIMIT: i32 = 2 * 5;

fn ratio(a: f64, b: u8) -> f64 {
    a / b as f64
}

fn main() {
    let mut pair = (0, String::from("x"));
    let mut n = 3;
    while n > 0 && !(pair.0 >= LIMIT || ratio(1.0, 2) < 0.0) {
        let r = &mut pair;
        r.0 += 12 / n;
        n -= 1;
    }
    if n == 0 {
        drop(pair.1);
    }
    println!("{:>4}", pair.0);
}

//$ --emit=tac
//$ --emit=cfg
//$ --emit=ast
//$ --emit=symbols-json
