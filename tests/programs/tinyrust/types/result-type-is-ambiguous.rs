// `sum` and `into` need to be told what to produce.
fn total() {
    let total = (1..4).sum(); //~ error[E0283]
}

fn main() {
    let wide = 1u8.into(); //~ error[E0283]
}
