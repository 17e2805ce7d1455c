// An `else` belongs to the nearest `if`, and in an expression it reaches as far right as it can.
def show(val n : Int) = { writeInt(n); writeChar('\n'); }

def main() = {
  if (True) if (False) show(1); else show(2); //> 2
  if (False) if (True) show(3); else show(4);
  if (False) { if (True) show(5); } else show(6); //> 6
  show(if (True) 1 else 2 + 10); //> 1
  show((if (True) 1 else 2) + 10); //> 11
  show(2 * if (False) 1 else 2 + 10); //> 24
  show(if (False) 1 else if (False) 2 else 3); //> 3
}
