// A `res` argument's index is checked at the call, before the body runs.
def fill(res x : Int) = writeChar('x');

def main() = {
  var v : Array[Int](3);
  for (i <- 0 until 3 by 1)
    fill(v[i]); //~ warning: goes up to 3 //~ panic: the len is 3 but the index is 3
}

//>> xxx
