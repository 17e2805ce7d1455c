// Valid code that would mean something else in Scala, or in mathematics.
var a : Array[Int](3);
var longer : Array[Int](4);
def main() = {
  for (i <- 5 until 1 by -1) writeInt(i); //~ warning: does not count down
  for (i <- 0 until 2 by 1) a[i] = i;
  for (i <- 0 until 3 by 1) longer[i] = i;
  for (i <- 0 until 3 by 2) a[i] = i;
  writeInt(20 <= 3 <= 30); //~ warning: the result of a comparison
  writeInt((1 < 2) == 1);
  writeInt(1 < 2 == True);
  //>> 111
  for (i <- 0 until 3 by 1) {
    if (i < 3) a[i] = 0; //~ warning: `i` goes up to 3, but the last index is 2
    a[i] = 1; //~ panic
  }
}
