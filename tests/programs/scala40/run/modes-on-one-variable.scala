// One variable is passed twice: `ref` acts at once, and of the copies back the last one wins.
def show(val n : Int) = { writeInt(n); writeChar('\n'); }

def refRef(ref a : Int, ref b : Int) = { a += 1; b *= 10; }
def valRef(val a : Int, ref b : Int) = { b += 1; b *= a; }
def refValres(ref a : Int, valres b : Int) = { b += 1; a = 100; }
def resRef(res a : Int, ref b : Int) = { a += b; b = 100; a += 1; }
def resRes(res a : Int, res b : Int) = { b = 2; a = 1; }
def valresRes(valres a : Int)(res b : Int) = { a += 1; }
def resValres(res a : Int)(valres b : Int) = { a = 1; }

def main() = {
  var x : Int;
  x = 5; refRef(x, x); show(x); //> 60
  x = 5; valRef(x, x); show(x); //> 30
  x = 5; refValres(x, x); show(x); //> 6
  x = 5; resRef(x, x); show(x); //> 6
  x = 5; resRes(x, x); show(x); //> 2
  x = 5; valresRes(x)(x); show(x); //> 0
  x = 5; resValres(x)(x); show(x); //> 5
}
