// `break` and `continue` need their nearest loop to be a `while` or `do` of the same function.
def main() = {
  break; //~ error: not inside a loop
  while (True) {
    for (i <- 0 until 1 by 1) {
      if (i == 0) continue; //~ error: cannot be used in a `for`
      break; //~ error: cannot be used in a `for`
    }
    def escape() = { continue; } //~ error: not inside a loop of this function
    break;
  }
}
