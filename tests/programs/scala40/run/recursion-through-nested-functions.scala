// Nesting gives mutual recursion, and each nested call sees the variables of its own outer call.
def isEven(val n : Int) : Bool = {
  def isOdd(val m : Int) : Bool = m != 0 && isEven(m - 1);
  return n == 0 || isOdd(n - 1);
}

def descend(val depth : Int, valres sum : Int) = {
  var mine : Int = depth * 10;
  def count(val left : Int) = {
    if (left == 0) {
      if (depth < 3) descend(depth + 1, sum);
      return;
    }
    count(left - 1);
    mine += 1;
  }
  count(depth);
  sum += mine;
  writeInt(mine); writeChar('\n');
}

def main() = {
  writeInt(isEven(1000)); writeInt(isEven(7)); writeChar('\n'); //> 10
  var sum : Int;
  descend(1, sum);
  //> 33
  //> 22
  //> 11
  writeInt(sum); //>> 66
}
