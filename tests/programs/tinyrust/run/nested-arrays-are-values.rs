const SIDE: usize = 2;

const fn next(n: usize) -> usize {
    n + 1
}

fn main() {
    let mut grid = [[0; next(SIDE)]; SIDE];
    let before = grid;
    grid[1][2] = 5;
    grid[0] = grid[1];
    grid[0][0] += 1;
    println!("{grid:?} {}", grid == before); //> [[1, 0, 5], [0, 0, 5]] false
}
