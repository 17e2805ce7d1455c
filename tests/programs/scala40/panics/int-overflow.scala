// An Int that outgrows 32 bits ends the run, and earlier output is kept.
def main() = {
  var factorial : Int = 39916800;
  for (n <- 12 until 13 by 1) {
    factorial *= n; //~ panic: multiply with overflow
    writeInt(factorial); //>> 479001600
  }
}
