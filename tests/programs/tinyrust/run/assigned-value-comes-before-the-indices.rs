fn noisy(n: usize) -> usize {
    print!("{n} ");
    n
}

fn main() {
    let mut grid = [[0; 2]; 2];
    grid[noisy(0)][noisy(1)] = noisy(2);
    println!("{grid:?}"); //> 2 0 1 [[0, 2], [0, 0]]
}
