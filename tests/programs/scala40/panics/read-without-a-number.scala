// A sign alone is not a number.
//< - 1.5
def main() = {
  writeFloat(readFloat()); //~ panic: there is something else
}
