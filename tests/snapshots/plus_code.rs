//$ --emit=tac
//$ --emit=mips
//$ --emit=ast-json
//$ --emit=symbols-json
class Cell {
    pub I32: value;
    fn get() -> I32 { return value + 1; }
}

fn main() {
    Cell: cell;
    (cell.get());
}
