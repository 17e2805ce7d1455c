// `readChar` has no value for the end of the input.
//< ab
def main() = {
  while (True) writeChar(readChar()); //~ panic: it has ended
}

//> ab
