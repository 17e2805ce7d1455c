// Dividing a Float by zero, of either sign, is an error and not an infinity.
def main() = {
  writeFloat(1.0 / -0.0); //~ panic: divide by zero
}
