fn takes_a_value(numbers: &[i32]) {
    numbers.iter()
        .map(|n: i32| n) //~ error[E0631]
        .count(); //~ error[E0599]: `count`
}

fn has_no_end(numbers: &[i32]) {
    numbers.iter().take_while(|n| **n > 0).rev(); //~ error[E0277]: TakeWhile
}

fn has_no_length(numbers: &[i32]) {
    numbers.iter().filter(|n| **n > 0).len(); //~ error[E0599]
}

fn has_no_order(numbers: &[f64]) {
    numbers.iter().max_by_key(|n| **n); //~ error[E0277]: Ord`
}

fn has_no_total(numbers: &[i32]) {
    numbers.iter().sum() / 2; //~ error[E0283]
}

fn main() {}
