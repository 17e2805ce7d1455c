// Comments, doc comments and `allow` attributes do not change what a program does.
//! Documents the whole program.
#![allow(dead_code)]

/// Documents a constant.
const BASE: i32 = 40;

/** Documents a function,
    over two lines. */
#[allow(unused_variables, unused_mut)]
fn answer(mut ignored: i32) -> i32 {
    /* outer /* nested */ still "a comment */
    BASE /**/ + /***/ 2 // an unmatched /* is harmless here
}

fn main() {
    #[allow(non_snake_case)]
    let Result = answer(0);
    println!("{}", /* inside a macro */ Result); //> 42
    //// four slashes make an ordinary comment
}
