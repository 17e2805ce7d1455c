// A `valres` parameter dies with its call, even if its address was taken through a `ref`.
var kept : *Int;
def keep(ref x : Int) = { kept = &x; }
def lend(valres copy : Int) = { keep(copy); *kept += 1; }

def main() = {
  var n : Int = 1;
  lend(n);
  writeInt(n); //>> 2
  *kept = 3; //~ panic: whose function has returned
}
