// A `for` needs its `by`.
def main() = {
  for (i <- 1 until 3) writeInt(i); //~ error: `by`
}
