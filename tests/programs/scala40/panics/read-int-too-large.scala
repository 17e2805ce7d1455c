// A number in the input must fit an Int.
//< 2147483647 2147483648
def main() = {
  writeInt(readInt()); //>> 2147483647
  writeInt(readInt()); //~ panic: too large
}
