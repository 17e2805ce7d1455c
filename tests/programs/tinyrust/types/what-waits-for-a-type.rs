// The code of "type annotations needed" tells what is waiting for the type.
fn main() {
    let never_set; //~ error[E0282]
    println!("{}", never_set);
}

fn call_before_the_operator(small: u8) {
    let wide = small.into(); //~ error[E0283]
    let _ = wide + 1u32;
}

fn call_before_the_loop() {
    let all = (0..3).collect(); //~ error[E0283]
    for _ in all {}
}

fn closure_with_a_question_mark() {
    let _ = || { "1".parse::<u8>()?; Ok(()) }; //~ error[E0282]
}

fn call_within_the_let() {
    let _some = Some(Default::default()); //~ error[E0790]
}

fn variable_before_the_comparison() {
    let none = None; //~ error[E0282]
    none == None;
}

fn operator(small: u8, large: u64) {
    let _ = large * small.into(); //~ error[E0284]
}
