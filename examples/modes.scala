// One body under the four parameter modes. The argument is a global that the body changes too, so
// each mode leaves it different.
var g : Int;

def byVal(val x : Int)       = { x += 1; g += 10; } // a copy: only `g += 10` counts
def byRef(ref x : Int)       = { x += 1; g += 10; } // another name for g: both count
def byRes(res x : Int)       = { x += 1; g += 10; } // starts at 0, and overwrites g at the end
def byValRes(valres x : Int) = { x += 1; g += 10; } // starts as a copy, and overwrites g at the end

def report(val mode : String) = {
  writeString(mode);
  writeInt(g);
  writeChar('\n');
}

def main() = {
  g = 5; byVal(g);    report("val    "); //> val    15
  g = 5; byRef(g);    report("ref    "); //> ref    16
  g = 5; byRes(g);    report("res    "); //> res    1
  g = 5; byValRes(g); report("valres "); //> valres 6
}
