// Recursion that never ends is stopped at the depth limit.
def deeper(val n : Int) : Int = deeper(n + 1) + 1; //~ limit

def main() = {
  writeString("going down"); //>> going down
  writeInt(deeper(0));
}
