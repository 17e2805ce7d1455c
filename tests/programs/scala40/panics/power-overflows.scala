// `^` on Int overflows even where a Float is wanted.
def main() = {
  writeFloat(2.0 ^ 31); //>> 2147483648.0
  writeFloat(2 ^ 31); //~ panic: overflow
}
