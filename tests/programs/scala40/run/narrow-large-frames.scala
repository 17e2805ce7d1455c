// Variables, arguments and results lie beyond 32 KB and 64 KB in their frames.
//= 32-bit
def stamp(val row : Array[Int](8500), val a : Int, val b : Int, val c : Int, val d : Int,
          val e : Char) : Array[Int](8500) = {
  row[8499] = row[0] + a + b + c + d + e;
  return row;
}

def bump(valres n : Int, ref c : Char) = { n += 1; c = 'z'; }

def main() = {
  var low : Array[Int](8500);
  var middle : Int = 5;
  var high : Array[Int](8500);
  var letters : Array[Char](3) = Array('a', 'b', 'c');
  low[0] = 100;
  high = stamp(low, 1, 2, 3, 4, 'A');
  bump(middle, letters[1]);
  bump(high[8499], letters[2]);
  writeInt(low[8499]); writeChar(' ');
  writeInt(high[8499]); writeChar(' ');
  writeInt(middle);
  for (i <- 0 until 2 by 1) writeChar(letters[i]);
}

//>> 0 176 6azz
