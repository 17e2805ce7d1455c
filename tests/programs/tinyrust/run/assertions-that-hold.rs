// An assertion that holds is silent, borrows its operands and does not evaluate its message.
fn noisy() -> i32 {
    println!("message evaluated");
    0
}

fn main() {
    let word = String::from("kept");
    assert!(word.len() == 4);
    assert!(true, "{}", noisy());
    assert_eq!(word, "kept");
    assert_eq!(word, word.clone(), "{}", noisy());
    assert_ne!(word, String::new());
    assert_eq!((1, 'a'), (1, 'a'),);
    assert_ne!(f64::NAN, f64::NAN);
    let mut checks = 0;
    debug_assert!({
        checks += 1;
        true
    });
    debug_assert_eq!(checks, 1);
    debug_assert_ne!(checks, 0, "debug assertions are on");
    println!("{word} {checks}"); //> kept 1
}
