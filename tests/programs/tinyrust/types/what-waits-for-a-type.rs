// The code of "type annotations needed" tells what is waiting for the type.
fn main() {
    let never_set; //~ error[E0282]
    println!("{}", never_set);
}

fn operator(small: u8, large: u64) {
    let _ = large * small.into(); //~ error[E0284]
}
