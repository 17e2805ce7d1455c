// A local outlives its block, and a pointer to a dead one may still be copied and compared.
def show(val n : Int) = { writeInt(n); writeChar('\n'); }

def dead() : *Int = { var gone : Int = 1; return &gone; }
def sumDown(val n : Int, val above : *Int) : Int = {
  var here : Int = n + *above;
  return if (n == 0) here else sumDown(n - 1, &here);
}

def main() = {
  var p : *Int;
  { var inner : Int = 7; p = &inner; }
  { var other : Int = 8; show(*p + other); } //> 15
  for (i <- 1 until 3 by 1) p = &i;
  show(*p); //> 4

  var mine : Int = 100;
  def find() : *Int = &mine;
  p = find();
  show(sumDown(4, p)); //> 110

  p = dead();
  var copies : Array[*Int](2) = Array(p, p);
  show(copies[1] == p); //> 1
  show(p == Null); //> 0
}
