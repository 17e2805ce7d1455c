// The remainder of a Float by zero is an error and not NaN.
def main() = {
  writeFloat(1.5 % 0); //~ panic: divisor of zero
}
