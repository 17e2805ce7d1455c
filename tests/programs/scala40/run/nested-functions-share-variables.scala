// A nested function reads and writes the variables and parameters of the call around it.
def show(val n : Int) = { writeInt(n); writeChar('\n'); }

def outer(val a : Int, ref b : Int, res c : Int) = {
  var steps : Int;
  def middle() = {
    def inner() = { a += 1; b += a; c += b; steps += 1; }
    inner();
  }
  def sibling() = {
    var steps : Int = 100; // not the one that `inner` sees
    middle();
    show(steps);
  }
  middle();
  sibling(); //> 100
  show(steps); //> 2
}

def main() = {
  var b : Int = 10;
  var c : Int = 99;
  outer(1, b, c);
  show(b); //> 15
  show(c); //> 27
  for (i <- 1 until 5 by 1) {
    def skip() = { i += 1; }
    writeInt(i);
    skip();
  }
  //>> 135
}
