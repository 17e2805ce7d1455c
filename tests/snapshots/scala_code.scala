var v : Array[Int](3);
var scale : Float = 2;

def half(val x : Float) : Float = x / 2.0;

def tally(ref total : Int)(valres count : Int, res last : *Int) : Bool = {
  def add(val n : Int) = { total += n; }
  add(v[count]);
  last = &count;
  return count < 2 && *last > 0;
}

def main() = {
  var sum : Int;
  var p : *Int;
  for (i <- 0 until 2 by 1) writeFloat(half(v[i]));
  while (tally(sum)(v[0], p)) sum += 'a';
}

//$ --emit=tac
//$ --emit=ast
//$ --emit=symbols-json
