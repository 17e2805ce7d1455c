// A missing `return` and an unused result are warnings; a `return` in a loop counts as reached.
def sign(val n : Int) : Int = { //~ warning: `sign` may end without returning
  if (n > 0) return 1;
  else if (n < 0) return -1;
}
def
  onItsName //~ warning: `onItsName` may end without returning
  () : Int = {
  def inner() : Int = 1;
}
def bothBranches(val b : Bool) : Int = { if (b) return 1; else { return 2; } }
def inWhile(val b : Bool) : Int = { while (b) return 3; }
def inFor() : Int = { for (i <- 4 until 5 by 1) return i; }
def search() : Int = { //~ warning: `search` may end without returning
  for (i <- 4 until 5 by 1) if (i == 5) return i; // the `if` still needs both branches
}
def loud() : Int = { writeString("called\n"); return 0; }
def short() = loud(); //~ warning: the result of `loud` is not used

def main() = {
  loud(); //~ warning: the result of `loud` is not used
  //> called
  short(); //> called
  writeInt(sign(-5) + bothBranches(False) + inWhile(True) + inFor()); //>> 8
}
