class Cell {
    pub Array I32: data;
    fn last() -> I32 { return data[1]; }
}

fn main() {
    Cell: cell;
    cell = new Cell();
    cell.data = new I32[2];
    IO.out_i32(cell.last());
}

//$ --emit=vml
//$ --backend=vm --trace
