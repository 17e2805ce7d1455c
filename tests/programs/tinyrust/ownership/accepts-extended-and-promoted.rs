// More of the forms whose temporaries outlive their statement.
const fn one() -> i32 { 1 }
const fn same(n: &i32) -> &i32 { n }
const ONE: &i32 = same(&one());

fn main() {
    let labelled = 'done: { &String::from("a") };
    let range = &String::from("b")..&String::from("c");
    println!("{labelled} {range:?}"); //> a "b".."c"

    let (block, quotient, real, span);
    block = &{ 1 };
    quotient = &(4 / -2);
    real = &(3.0 / (1.0 + 1.0));
    span = &(1..2);
    let ref bound = 5;
    let lasting: &'static i32 = bound;
    println!("{block} {quotient} {real} {span:?} {lasting} {ONE}"); //> 1 -2 1.5 1..2 5 1
}
