// The indices are evaluated in order, and the path is followed once they are all known.
fn main() {
    let mut boxed = Box::new([[1, 2]]);
    boxed[0][{ boxed = Box::new([[5, 6]]); 1 }] += 10;
    println!("{boxed:?}");

    let mut pairs = Box::new([[(1, 2)]]);
    let (first, _) = pairs[0][{ pairs = Box::new([[(7, 8)]]); 0 }];
    println!("{first}");

    let (low, high) = ([1, 2], [3, 4]);
    let mut slices = Box::new([&low[..]]);
    println!("{}", slices[0][{ slices = Box::new([&high[..]]); 0 }]);

    let mut row = &low;
    println!("{}", (&*row)[{ row = &high; 0 }]);
    println!("{}", row[{ row = &low; 1 }]);

    let mut grid = [[1]];
    println!("{}", grid[0][{ grid[0][0] = 9; 0 }]);

    let mut at = 0;
    println!("{}", [&low, &high][at][{ at = 1; 0 }]);
    println!("{}", vec![low, high][at][{ at = 0; 0 }]);
}
//> [[5, 16]]
//> 7
//> 3
//> 1
//> 2
//> 9
//> 1
//> 3
