fn the_first_branch_may_dangle(kept: i32) {
    if kept > 0 { let gone = 1; &gone } else { &kept };
}

fn a_later_one_may_not(kept: i32) {
    if kept > 0 { &kept } else { let gone = 1; &gone }; //~ error[E0597]
}

fn nor_may_a_later_arm(kept: i32) {
    match kept {
        0 => &kept,
        _ => { let gone = 1; &gone } //~ error[E0597]
    };
}

fn main() {}
