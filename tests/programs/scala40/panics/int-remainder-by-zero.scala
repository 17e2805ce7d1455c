// `%=` by zero ends the run.
def main() = {
  var n : Int = 7;
  n %= False; //~ panic: divisor of zero
}
