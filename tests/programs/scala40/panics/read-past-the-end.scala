// An empty line can be read, but the end of the input cannot.
//<
def main() = {
  writeInt(readString() == ""); //>> 1
  writeString(readString()); //~ panic: it has ended
}
