fn whole_is_lent(numbers: &mut [u8]) {
    let lent = &mut *numbers;
    let _ = numbers[0]; //~ error[E0503]
    lent[0] = 1;
}

fn an_element_is_lent(numbers: &mut [u8]) {
    let lent = &mut numbers[1];
    let _ = numbers[0];
    *lent = 1;
}

fn main() {}
