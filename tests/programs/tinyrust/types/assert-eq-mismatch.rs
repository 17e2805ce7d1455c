// The two sides of `assert_eq!` must be comparable.
fn main() {
    let count: i32 = 3;
    assert_eq!(count, "abc".len()); //~ error[E0308]
    assert_eq!(
        true,
        'y' //~ error[E0308]
    );
    assert_ne!(&count, 3); //~ error[E0277]
}
