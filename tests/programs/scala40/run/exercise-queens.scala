// Counts the ways to place up to six queens by backtracking, and draws the first way for six.
def queens(val size : Int)(res first : Array[Int](6)) : Int = {
  var columns : Array[Int](6);
  var found : Int;
  def place(val row : Int) = {
    def isFree(val column : Int) : Bool = {
      for (above <- 0 until row - 1 by 1) {
        var shift : Int = columns[above] - column;
        if (shift == 0 || shift ^ 2 == (row - above) ^ 2) return False;
      }
      return True;
    }
    if (row == size) {
      if (found == 0) first = columns;
      found += 1;
      return;
    }
    for (column <- 0 until size - 1 by 1)
      if (isFree(column)) { columns[row] = column; place(row + 1); }
  }
  place(0);
  return found;
}

def main() = {
  var board : Array[Int](6);
  for (size <- 1 until 6 by 1) {
    writeInt(queens(size)(board));
    writeChar(if (size < 6) ' ' else '\n');
  }
  for (row <- 0 until 5 by 1) {
    for (column <- 0 until 5 by 1) writeChar(if (board[row] == column) 'Q' else '.');
    writeChar('\n');
  }
}

//> 1 0 0 2 10 4
//> .Q....
//> ...Q..
//> .....Q
//> Q.....
//> ..Q...
//> ....Q.
