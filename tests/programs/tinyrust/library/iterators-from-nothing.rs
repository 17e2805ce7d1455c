// `std::iter`, and `map` on an array.
use std::iter;

fn main() {
    println!("{}", iter::repeat("ab").take(2).chain(iter::once("!")).chain(iter::empty()).collect::<String>());
    println!("{:?}", iter::successors(Some(1u8), |n| n.checked_mul(5)).collect::<Vec<_>>());
    let mut left = 3;
    println!("{:?}", iter::from_fn(|| { left -= 1; (left > 0).then_some(left) }).collect::<Vec<_>>());
    println!("{:?}", iter::zip([1, 2], "xyz".chars()).last());
    let [first, second] = ["a", "b"].map(String::from).map(|text| text + "!");
    println!("{first} {second} {:?} {:?}", [1; 0].map(|n| n + 1), [1, 2].map(|_| ()));
}
//> abab!
//> [1, 5, 25, 125]
//> [2, 1]
//> Some((2, 'y'))
//> a! b! [] [(), ()]
