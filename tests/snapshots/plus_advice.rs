// A common slip gets advice.
//$ --check
class Cell {}
fn main() {
    Object: cells;
    cells = new Cell[3];
}
