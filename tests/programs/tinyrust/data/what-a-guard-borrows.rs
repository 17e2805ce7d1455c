fn change<T>(_: &mut T) -> bool {
    true
}

fn ref_mut_is_taken_before_the_guard(mut pair: (i32, i32)) {
    match pair {
        (ref mut first, _) if pair.0 < 25 || *first == 0 => {} //~ error[E0503]
        _ => {}
    }
}

fn ref_mut_is_taken_though_the_guard_fails(mut count: Option<i32>, flag: bool) {
    let shared = &count;
    match count {
        Some(ref mut _number) if flag => {} //~ error[E0502]
        _ => println!("{shared:?}"),
    }
}

fn ref_mut_of_an_alternative_lasts_into_the_arm(mut pair: (i32, i32)) {
    match pair {
        (ref mut number, 1) | (1, ref mut number) if pair.0 > 0 => *number = 0, //~ error[E0503]
        _ => {}
    }
}

fn a_copy_is_borrowed_until_the_guard_ends(mut count: i32) {
    match count {
        _copy if change(&mut count) => {} //~ error[E0502]
        _ => {}
    }
}

fn the_owner_of_a_copy_stays(pair: (String, i32)) {
    match pair {
        (_, _number) if { drop(pair); true } => {} //~ error[E0505]
        //~^ error[E0382]
        _ => {}
    }
}

fn the_pointer_to_a_bound_place_stays(mut outer: (i32, &(i32, i32))) {
    match outer.1 {
        (_first, _) if change(&mut outer) => {} //~ error[E0510]
        _ => {}
    }
}

fn so_does_a_box(mut boxed: Box<i32>) {
    match *boxed {
        _ if { boxed = Box::new(2); false } => {} //~ error[E0510]
        _number => {}
    }
}

fn a_matched_borrow_lasts_through_the_guard(mut pair: (i32, i32)) {
    match &pair {
        (_first, _) if change(&mut pair) => {} //~ error[E0502]
        _ => {}
    }
}

fn the_box_around_a_tested_place_is_whole(boxed: Box<(i32, String)>, flag: bool) {
    drop(boxed.1);
    match *boxed { //~ error[E0382]
        (1, _) if flag => {}
        _ => {}
    }
}

fn a_method_call_meets_the_copy_first(mut count: Option<i32>) {
    match count {
        Some(_number) if count.take().is_some() => {} //~ error[E0502]
        _ => {}
    }
}

fn main() {}
