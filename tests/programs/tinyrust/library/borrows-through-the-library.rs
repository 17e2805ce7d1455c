// What a closure or an iterator lets out of a call of the library is still borrowed.
fn kept_by_for_each(words: &mut Vec<&str>) {
    let text = String::from("a b");
    text.split(' ').for_each(|word| words.push(word)); //~ error[E0597]
}

fn kept_by_extend(words: &mut Vec<&str>) {
    let text = String::from("a b");
    words.extend(text.split(' ')); //~ error[E0597]
}

fn kept_by_an_option(words: &mut Vec<&str>) {
    let text = String::from("a");
    Some(text.as_str()).map(|word| words.push(word)); //~ error[E0597]
}

fn passed_on(rows: Vec<Vec<i32>>) -> Option<&'static i32> {
    rows.iter().flatten().filter(|n| **n > 0).map(|n| n).next() //~ error[E0515]
}

fn changed_while_waiting(mut numbers: Vec<i32>) -> usize {
    let positive = numbers.iter().filter(|n| **n > 0);
    numbers.push(1); //~ error[E0502]
    positive.count()
}

fn lent_to_the_test() {
    let mut seen = Vec::new();
    (0..3).filter(|n| { seen.push(n); true }).count(); //~ error[E0521]
}

fn copies_borrow_nothing(mut numbers: Vec<i32>) -> Vec<i32> {
    let (small, _): (Vec<i32>, Vec<i32>) = numbers.iter().partition(|n| **n < 5);
    let doubled: Vec<i32> = numbers.iter().map(|n| n * 2).collect();
    numbers.clear();
    [small, doubled].concat()
}

fn main() {}
