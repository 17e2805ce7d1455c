// `readInt` and `readFloat` skip white space, and take the longest number and nothing after it.
def show(val n : Int) = { writeInt(n); writeChar('\n'); }

def showFloat(val x : Float) = { writeFloat(x); writeChar('\n'); }

def main() = {
  //<    12 +7
  //<
  //< -2147483648 3.5x
  show(readInt()); //> 12
  show(readInt()); //> 7
  show(readInt()); //> -2147483648
  show(readInt()); //> 3
  writeString(readString()); writeChar('\n'); //> .5x

  //< 4 -2.5e2 +1E-2 7e+ 0x10
  showFloat(readFloat()); //> 4.0
  showFloat(readFloat()); //> -250.0
  showFloat(readFloat()); //> 0.01
  showFloat(readFloat()); //> 7.0
  writeChar(readChar()); writeChar(readChar()); writeChar('\n'); //> e+
  showFloat(readFloat()); //> 0.0
  writeString(readString()); //>> x10
}
