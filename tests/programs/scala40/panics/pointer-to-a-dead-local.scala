// A local stays dead when a later call of its function takes its place.
def visit(val earlier : *Int) : *Int = {
  var mine : Array[Int](2) = Array(1, 2);
  if (earlier != Null) writeInt(*earlier); //~ panic: whose function has returned
  return &mine[1];
}

def main() = {
  var p : *Int = visit(Null);
  writeString("copied"); //>> copied
  p = visit(p);
}
