// Numbers compare after widening, strings by bytes, and arrays by their first unequal elements.
def show(val n : Int) = { writeInt(n); writeChar('\n'); }

def main() = {
  show(1 < 1.5); //> 1
  show(97.0 == 'a'); //> 1
  show(False < True); //> 1
  show("Zebra" < "ant"); //> 1
  show("ant" < "ants"); //> 1
  show("" >= "a"); //> 0
  show("é" > "z"); //> 1
  show("same" != "same"); //> 0

  var v : Array[Int](3) = Array(1, 2, 9);
  show(v < Array(1, 3, 0)); //> 1
  show(v < v); //> 0
  show(v <= v); //> 1
  show(v == Array(1.0, 2.0, 9.0)); //> 1
  show(Array(1.5, 0, 0) > v); //> 1
  show(Array("a", "c") > Array("a", "b")); //> 1
  show(Array(v, v) != Array(v, Array(1, 2, 8))); //> 1
}
