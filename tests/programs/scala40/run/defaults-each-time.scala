// A variable without an initial value takes its default each time its declaration is reached.
var names : Array[String](2);

def main() = {
  writeInt(names[1] == ""); writeChar('\n'); //> 1
  for (round <- 1 until 2 by 1) {
    var b : Bool;
    var c : Char;
    var n : Int;
    var x : Float;
    var s : String;
    var p : *Int;
    var grid : Array[Array[Int](2)](2);
    writeInt(b); writeInt(c); writeInt(n); writeInt(grid[1][1]); writeChar(' ');
    writeFloat(x); writeString(s); writeChar(' '); writeInt(p == Null); writeChar('\n');
    b = True; c = 'c'; n = 5; x = 1.5; s = "used"; p = &n; grid[1][1] = 7;
  }
}

//> 0000 0.0 1
//> 0000 0.0 1
