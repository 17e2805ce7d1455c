// A function shares a scope with its parameters and body, as do the built-ins with the globals.
var taken : Int;
def taken() = {} //~ error: `taken` is already declared
var readInt : Int; //~ error: as a built-in
def writeInt(val n : Int) = {} //~ error: as a built-in
def f(val f : Int) = {} //~ error: `f` is already declared
def g(val a : Int)(ref a : Int) = {} //~ error: `a` is already declared
def h(val a : Int) = {
  var a : Int; //~ error: `a` is already declared
  var h : Int; //~ error: `h` is already declared
  { var a : Int; var h : Int; }
}

def main() = {
  for (i <- 0 until 1 by 1) { var i : Int; } //~ error: `i` is already declared
}
