// Assigning, passing by `val` and returning copy an array, whose elements keep their addresses.
def show(val v : Array[Int](2)) = {
  writeInt(v[0]); writeChar(' '); writeInt(v[1]); writeChar('\n');
}
def cleared(val v : Array[Int](2)) : Array[Int](2) = { v[0] = 0; return v; }
def flipped(ref v : Array[Int](2)) : Array[Int](2) = Array(v[1], v[0]);

def main() = {
  var a : Array[Int](2) = Array(1, 2);
  var b : Array[Int](2) = a;
  b[1] = 9;
  show(cleared(a)); //> 0 2
  show(a); //> 1 2

  var p : *Int = &a[0];
  a = Array(a[1], a[0]);
  show(a); //> 2 1
  *p = 5;
  a = flipped(a);
  show(a); //> 1 5

  var grid : Array[Array[Int](2)](2) = Array(a, b);
  grid = Array(grid[1], grid[0]);
  show(grid[0]); //> 1 9
  show(grid[1]); //> 1 5
}
