def sum(val n : Int) : Int = {
  var sum : Int = 0; //~ error: already declared
  sum += n;
  return sum;
}
def max(val a : Int, val b : Int) : Int = a;
def max(val a : Int) : Int = a; //~ error: already declared
var size : Int;
def size() : Int = 1; //~ error: already declared
def main() = writeInt(max(1) + size());
