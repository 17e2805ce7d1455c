fn main() {
    let grid = [[(1, 2)]];
    let row = "abc".len();
    let (_x, _) = grid[row][{ println!("too late"); 0 }]; //~ panic: the index is 3
}
