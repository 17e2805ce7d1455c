def f(ref x : Int) : Int = {
  if (x > 0) return x;
}

def main() = {
  var x : Int = 1.5;
  var x : Bool;
  f(x + 1);
  x = f(x, x) + y;
}

//$ --error-format=human
