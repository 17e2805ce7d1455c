// On every way out the result is computed first, and then `res` and `valres` are copied back.
def show(val n : Int) = { writeInt(n); writeChar('\n'); }

var g : Int;
var v : Array[Int](2);
def old(valres x : Int) : Int = { x += 1; return g; }
def oldRow(res x : Int) : Array[Int](2) = { x = 9; return v; }
def take(valres x : Int) : Int = { x += 1; return x * 10; }
def takeAgain(valres x : Int) : Int = take(x);
def root(val square : Int, res r : Int) = {
  while (True) {
    for (i <- 0 until square by 1) if (i * i == square) { r = i; return; }
    break;
  }
  r = -1;
}

def main() = {
  g = 1;
  show(old(g)); //> 1
  show(takeAgain(g)); //> 30
  show(g); //> 3
  g = take(g); show(g); //> 40
  show(oldRow(v[0]) == Array(0, 0)); //> 1
  show(v[0]); //> 9
  root(49, g); show(g); //> 7
  root(50, g); show(g); //> -1
}
