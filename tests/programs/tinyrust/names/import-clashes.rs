// An imported name cannot be imported or defined again.
use std::cmp::max;
use std::cmp::min;
use std::cmp::min; //~ error[E0252]

fn max() {} //~ error[E0255]

fn main() {}
