// The forms of names, numbers, characters, strings and comments.
def main() = {
  var _ : Int = 1;
  var _1 : Int = 2;
  var then : Int = 3; /* not reserved; /* and this opens no second comment */
  var format : Int = 4;
  writeInt(_ + _1 + then + format); writeChar('\n'); //> 10
  writeInt(2147483647); writeChar('\n'); //> 2147483647
  writeInt(010); writeChar('\n'); //> 10
  writeFloat(1.5 + 2. + .25); writeChar('\n'); //> 3.75
  writeInt('\n'); writeChar(' '); writeInt('\t'); writeChar('\n'); //> 10 9
  writeChar('\''); writeChar('"'); writeChar('\\'); writeChar('\n'); //> '"\
  writeString("it's \"so\" \\ /* kept */\n"); //> it's "so" \ /* kept */
  writeString("two
lines\n");
  //> two
  //> lines
}
