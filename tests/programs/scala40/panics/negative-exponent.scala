// An Int has no negative powers, not even 1.
def main() = {
  writeInt(1 ^ -1); //~ panic: negative power
}
