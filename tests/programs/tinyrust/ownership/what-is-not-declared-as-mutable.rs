fn main() {
    let text = String::new();
    text.push('a'); //~ error[E0596]: cannot borrow `text` as mutable, as it is not declared as
    let pair = (String::new(), 1);
    pair.0.push('a'); //~ error[E0596]: `pair.0` as mutable, as `pair` is not declared as mutable
    let count = 0;
    let _step = || count += 1; //~ error[E0594]: as it is not declared as mutable
}
