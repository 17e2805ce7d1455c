// Pointers reach variables, elements, whole arrays and other pointers.
def show(val n : Int) = { writeInt(n); writeChar('\n'); }

var total : Int = 1;
def addressOf(ref x : Int) : *Int = &x;
def double(valres x : Int) = { x *= 2; }

def main() = {
  var v : Array[Int](3) = Array(10, 20, 30);
  var p : *Int = &total;
  var pp : **Int = &p;
  **pp += 1;
  show(total); //> 2
  *pp = &v[1];
  double(*p);
  show(v[1]); //> 40

  var whole : *Array[Int](3) = &v;
  (*whole)[2] = 6 * *p;
  show(v[2]); //> 240
  show(&(*whole)[1] == p); //> 1
  show(&v[0] == p); //> 0

  p = addressOf(v[0]); // the address of a `ref` parameter is the argument's, and outlives the call
  *p = 11;
  show(v[0]); //> 11
}
