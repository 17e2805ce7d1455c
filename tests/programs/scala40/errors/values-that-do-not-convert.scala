// Values never narrow, arrays keep their length, and pointers convert only when equal.
def main() = {
  var n : Int = 1.5; //~ error: `Float`, which does not convert to `Int`
  var c : Char = 65; //~ error: `Int`, which does not convert to `Char`
  var s : String = 'a'; //~ error: `Char`, which does not convert to `String`
  var p : *Float = &n; //~ error: `*Int`, which does not convert to `*Float`
  var v : Array[Int](2) = Array(1, 2, 3); //~ error: does not convert to `Array[Int](2)`
  v = Array(1, 2.5); //~ error: does not convert to `Array[Int](2)`
  v = Array(); //~ error: at least one element
  v = Array(1, "two"); //~ error: no type in common
  n = if (True) 1 else s; //~ error: no type in common
  n = Null; //~ error: does not convert to `Int`
  n = v[0.0]; //~ error: the index
  if (n) {} //~ error: the condition
  for (i <- 0 until 1 by 0.5) {} //~ error: the step
}
