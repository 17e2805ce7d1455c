// `readChar` takes any one byte, and `readString` the rest of the line without its newline.
def quote(val s : String) = { writeChar('['); writeString(s); writeString("]\n"); }

def main() = {
  //< a é
  for (i <- 1 until 5 by 1) { writeInt(readChar()); writeChar(','); }
  writeChar('\n'); //> 97,32,195,169,10,

  //< 42
  //<   two words
  //< ñ
  var n : Int = readInt();
  var rest : String = readString();
  var line : String = readString();
  quote(rest); //> []
  quote(line); //> [  two words]
  writeChar(readChar()); writeChar(readChar()); //>> ñ
}
