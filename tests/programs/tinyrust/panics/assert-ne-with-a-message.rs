// A failed `assert_ne!` adds its message and is located where the macro starts.
fn main() {
    let grade = 'A';
    println!("comparing");
    assert_ne!( //~ panic: assertion `left != right` failed: round 2
        grade,
        'A',
        "round {}",
        1 + 1
    );
    //2>   left: 'A'
    //2>  right: 'A'
}

//> comparing
