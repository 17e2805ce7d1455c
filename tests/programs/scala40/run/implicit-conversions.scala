// Bool widens to Char, Int and Float wherever a value is handed over, and in arrays too.
def show(val n : Int) = { writeInt(n); writeChar('\n'); }

def showFloat(val x : Float) = { writeFloat(x); writeChar('\n'); }
def code(val c : Char) : Float = c;
def mean(val v : Array[Float](2)) : Float = (v[0] + v[1]) / 2;

def main() = {
  var c : Char = True;
  show(c); //> 1
  show(True + True); //> 2
  show('z' * 'z'); //> 14884
  show(-'a'); //> -97
  showFloat(code('A')); //> 65.0
  showFloat(7 / 2); //> 3.0
  showFloat(7 / 2.0); //> 3.5
  showFloat((if (True) 1 else 2.5) / 2); //> 0.5

  var whole : Array[Int](2) = Array(3, 4);
  show(whole[False]); //> 3
  show(whole[c]); //> 4
  showFloat(mean(whole)); //> 3.5
  showFloat(mean(Array(True, 'b'))); //> 49.5
  var rows : Array[Array[Int](2)](2) = Array(whole, Array(True, False));
  var real : Array[Array[Float](2)](2) = rows;
  rows[0][1] = 0;
  showFloat(real[0][1] + real[1][0]); //> 5.0
}
