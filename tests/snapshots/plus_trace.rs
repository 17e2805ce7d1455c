//$ --trace
class Cell { pub Array Char: data; }

fn main() {
    Cell: cell;
    cell = new Cell();
    cell.data = new Char[1];
}
