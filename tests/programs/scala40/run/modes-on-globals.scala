// A global sees a change through `ref` at once, and one through `res` or `valres` on return.
def show(val n : Int) = { writeInt(n); writeChar('\n'); }

var g : Int;
def bump() : Int = { g += 1; return g; }
def direct(ref x : Int) = { x = 2; show(g); }
def delayed(res x : Int) = { show(x); x = 3; show(g); }
def handedOn(valres x : Int) = { direct(x); g = 50; }
def onEntry(valres x : Int, val later : Int) = show(x);

def main() = {
  g = 1;
  direct(g); //> 2
  delayed(g);
  //> 0
  //> 2
  handedOn(g); //> 3
  show(g); //> 2
  onEntry(g, bump()); // copied in on entry, so after all the arguments
  //> 3
}
