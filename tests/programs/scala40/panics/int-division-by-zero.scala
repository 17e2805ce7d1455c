// Dividing an Int by zero is found when it happens, not before the run.
def main() = {
  writeString("before"); //>> before
  writeInt(1 / 0); //~ panic: divide by zero
}
