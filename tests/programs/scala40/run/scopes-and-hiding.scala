// A name means its nearest earlier declaration, and an inner scope may hide even a built-in.
def show(val n : Int) = { writeInt(n); writeChar('\n'); }

var x : Int = 1;
def outerX() : Int = x;

def main() = {
  var x : Int = x + 1;
  {
    show(x); //> 2
    var x : Int = x * 10;
    show(x); //> 20
    show(outerX()); //> 1
  }
  if (True) var x : Int = 7; else var x : Int = 8;
  do var x : Int = 9; while (x == 9);
  for (i <- 0 until 0 by 1) var x : Int = 10;
  show(x); //> 2

  def writeInt(val n : Int) = writeString("hidden\n");
  var readInt : Int = 5;
  writeInt(readInt); //> hidden
  show(readInt); //> 5
}
