// An assignment finds its target once, and before it computes the value.
def show(val n : Int) = { writeInt(n); writeChar('\n'); }

var i : Int;
var v : Array[Int](3);
var w : Array[Int](3);
var p : *Int;
var row : *Array[Int](3);
def next() : Int = { i += 1; return i; }
def redirect() : Int = { p = &w[0]; row = &w; return 1; }

def main() = {
  v[i] = next();
  show(v == Array(1, 0, 0)); //> 1
  v[next()] += 7;
  show(i); //> 2
  show(v[2]); //> 7
  i = 0; v[i] += next();
  show(v[0]); //> 2

  p = &v[1]; *p = redirect();
  p = &v[1]; *p += redirect();
  row = &v; (*row)[redirect()] *= 10;
  show(v[1]); //> 20
  show(w == Array(0, 0, 0)); //> 1
}
