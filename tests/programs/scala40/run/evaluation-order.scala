// Operands and arguments are evaluated from left to right, and each value is taken at once.
def show(val n : Int) = { writeInt(n); writeChar('\n'); }

var n : Int;
var v : Array[Int](2);
def next() : Int = { n += 1; v[0] += 1; return n; }
def digits(val a : Int, val b : Int)(val c : Int) : Int = 100 * a + 10 * b + c;
def head(val row : Array[Int](2), val ignored : Int) : Int = row[0];

def main() = {
  n = 1; show(n + next() * 10 + n * 100); //> 221
  n = 1; show(digits(n, next())(n)); //> 122
  n = 1; show(n < next()); //> 1
  n = 2; show(n ^ next()); //> 8
  n = 1; show(Array(n, next(), n) == Array(1, 2, 2)); //> 1
  n = 1; n += next(); show(n); //> 3
  v[0] = 5; show(head(v, next())); //> 5
  v[0] = 5; show(v == Array(5, 0 * next())); //> 1
}
