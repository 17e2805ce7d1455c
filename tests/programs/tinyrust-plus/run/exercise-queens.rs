// Counts the ways to place five queens by backtracking, and draws the first.
class Board {
    Array I32: columns;
    pub I32: solutions;
    create(I32: size) { columns = new I32[size]; place(0); }

    fn is_safe(I32: row, I32: column) -> Bool {
        I32: r, gap;
        while (r < row) {
            gap = columns[r] - column;
            if (gap == 0 || gap == row - r || gap == r - row) return false;
            r = r + 1;
        }
        return true;
    }

    fn place(I32: row) -> void {
        I32: column;
        if (row == columns.length()) {
            if (solutions == 0) draw();
            solutions = solutions + 1;
            return;
        }
        while (column < columns.length()) {
            if (is_safe(row, column)) { columns[row] = column; place(row + 1); }
            column = column + 1;
        }
    }

    fn draw() -> void {
        Array Char: line; I32: row;
        while (row < columns.length()) {
            line = new Char[columns.length()];
            line[columns[row]] = 'Q';
            IO.out_array(line); IO.out_char('\n');
            row = row + 1;
        }
    }
}

fn main() { IO.out_i32(new Board(5).solutions); }

//> [Q,  ,  ,  ,  ]
//> [ ,  , Q,  ,  ]
//> [ ,  ,  ,  , Q]
//> [ , Q,  ,  ,  ]
//> [ ,  ,  , Q,  ]
//>> 10
