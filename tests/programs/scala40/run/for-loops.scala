// A `for` includes its end, which it evaluates before each round; it takes the step only once.
def noted(val c : Char, val n : Int) : Int = { writeChar(c); return n; }

def main() = {
  for (i <- 1 until 7 by 3) writeInt(i);
  writeChar('\n'); //> 147
  for (i <- noted('a', 1) until noted('b', 2) by noted('s', 1)) writeInt(i);
  writeChar('\n'); //> asb1b2b

  var last : Int = 9;
  var step : Int = 1;
  for (i <- 1 until last by step) { writeInt(i); last -= 2; step = 5; }
  writeChar('\n'); //> 123
  for (i <- 1 until 9 by 1) { writeInt(i); i *= 2; }
  writeChar('\n'); //> 137

  var i : Int = 2;
  for (i <- i until i * 3 by i) writeInt(i);
  writeInt(i); writeChar('\n'); //> 2462

  for (k <- 5 until 1 by -1) writeString("never"); //~ warning: does not count down
  for (k <- 2 until 3 by -1) { writeInt(k); if (k == 0) k = 9; } //~ warning: does not count down
  //>> 210
}
