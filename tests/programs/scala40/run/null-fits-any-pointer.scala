// `Null` may stand on either side of a comparison, an `if` expression or `Array(...)`.
def show(val n : Int) = { writeInt(n); writeChar('\n'); }

def main() = {
  var n : Int = 5;
  var p : *Int = if (n > 0) &n else Null;
  var q : *Int = if (n > 0) Null else &n;
  show(p != Null); //> 1
  show(Null == q); //> 1
  show(Null == Null); //> 1
  show(p == &n); //> 1

  var first : Array[*Int](2) = Array(Null, p);
  var second : Array[*Int](2) = Array(p, Null);
  var none : Array[*String](2) = Array(Null, Null);
  show(*first[1] + *second[0]); //> 10
  show(first == second); //> 0
  show(first == Array(q, &n)); //> 1
  show(none == Array(Null, Null)); //> 1
}
