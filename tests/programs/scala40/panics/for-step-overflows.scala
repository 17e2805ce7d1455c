// The step after a `for`'s last round is an ordinary addition, and can overflow.
def main() = {
  for (i <- 2147483647 until 2147483647 by 1) writeInt(i); //~ panic: add with overflow
}

//>> 2147483647
