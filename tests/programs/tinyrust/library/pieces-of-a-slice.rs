// Cutting a slice at a test or by a size, and the rest that takes a closure.
fn main() {
    let mut numbers = vec![1, 2, 0, 0, 3];
    println!("{:?} {:?}", numbers.split(|n| *n == 0).collect::<Vec<_>>(), numbers.split(|n| *n == 3).next_back());
    let pairs = numbers.chunks_exact(2);
    println!("{:?} {:?}", pairs.remainder(), pairs.clone().rev().collect::<Vec<_>>());
    numbers.chunks_mut(2).for_each(|pair| pair.reverse());
    numbers.chunks_mut(3).next_back().unwrap().fill(7);
    numbers.resize_with(6, || 9);
    println!("{numbers:?} {} {:?}", numbers[2..].partition_point(|n| *n < 9), [1, 2].repeat(2));
    println!("{} {}", numbers.iter().is_sorted(), numbers.iter().skip(2).is_sorted());
}
//> [[1, 2], [], [3]] Some([])
//> [3] [[0, 0], [1, 2]]
//> [2, 1, 0, 7, 7, 9] 3 [1, 2, 1, 2]
//> false true
