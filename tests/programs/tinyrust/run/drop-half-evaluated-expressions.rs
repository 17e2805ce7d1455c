// Jumping out of an unfinished expression frees the operands already evaluated.
fn join(a: String, b: String, c: String) -> String {
    a + &b + &c
}

fn make(text: &str) -> String {
    text.to_string()
}

fn build(stop: i32) -> String {
    let held = make("h");
    let call = join(held, make("a"), if stop == 0 { return make("call") } else { make("b") });
    let pair = (make("t"), if stop == 1 { return make("tuple") } else { 1 });
    let sum = make("s") + if stop == 2 { return make("operator") } else { "u" };
    let method = make("m").replace(&make("m"), if stop == 3 { return make("method") } else { "n" });
    format!("{}{}{call}{sum}{method}", make(&pair.0), if stop == 4 { return pair.0 } else { 0 })
}

fn main() {
    for stop in 0..6 {
        println!("{}", build(stop));
    }
    for n in 0..4 {
        let text = join(
            make("x"),
            join(make("y"), if n == 0 { continue } else { make("z") }, make("w")),
            if n == 2 { break } else { n.to_string() },
        );
        println!("{text}");
    }
}

//> call
//> tuple
//> operator
//> method
//> t
//> t0habsun
//> xyzw1
