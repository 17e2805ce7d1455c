// Arrays of odd sizes are copied, converted and compared, and pointers reach into them.
//= 32-bit
var grid : Array[Array[Char](3)](3);
var flags : Array[Bool](5) = Array(True, False, True, True, False);

def turned(val row : Array[Char](3)) : Array[Char](3) = Array(row[1], row[2], row[0]);

def main() = {
  grid[0] = Array('a', 'b', 'c');
  for (i <- 1 until 2 by 1) grid[i] = turned(grid[i - 1]);
  var p : *Char = &grid[1][1];
  *p = '!';
  for (i <- 0 until 8 by 1) writeChar(grid[i / 3][i % 3]);
  var numbers : Array[Int](5) = flags;
  var q : *Int = &numbers[3];
  def grow(val factor : Int) = { *q *= factor; numbers[0] -= 2 ^ 30; }
  grow(-7);
  grow(3);
  writeChar(' '); writeInt(numbers[0]); writeChar(' '); writeInt(numbers[3]);
  writeString(if (grid[0] < grid[1] && numbers != flags && "ab" < "b") " yes" else " no");
}

//>> abcb!acab -2147483647 -21 yes
