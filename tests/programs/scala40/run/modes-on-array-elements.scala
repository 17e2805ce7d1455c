// An argument's address is fixed at the call, and an array may overlap with its own element.
def show(val v : Array[Int](3)) = { for (i <- 0 until 2 by 1) writeInt(v[i]); writeChar('\n'); }
def advance(ref i : Int, ref a : Int, res b : Int, valres c : Int) = {
  i += 1; a = 7; b = 8; c += 1;
}
def wholeFirst(valres v : Array[Int](3), valres e : Int) = { v = Array(7, 7, 7); e += 1; }
def wholeLast(valres e : Int, valres v : Array[Int](3)) = { v[0] = 7; e += 1; }
def watched(ref v : Array[Int](3), ref e : Int) = { v = Array(4, 5, 6); e += v[0]; }
def refill(res v : Array[Int](3), ref e : Int) = { v[0] = e; }

def main() = {
  var v : Array[Int](3);
  var i : Int = 0;
  v = Array(1, 2, 3); advance(i, v[i], v[i + 1], v[i + 2]); show(v); //> 784
  v = Array(1, 2, 3); wholeFirst(v, v[1]); show(v); //> 737
  v = Array(1, 2, 3); wholeLast(v[1], v); show(v); //> 723
  v = Array(1, 2, 3); watched(v, v[1]); show(v); //> 496
  v = Array(1, 2, 3); refill(v, v[2]); show(v); //> 300
}
