// Nothing is visible before its declaration or after its scope, and each such use is reported.
var x : Int = x + 1; //~ error: `x` is not declared
def ping() = pong(); //~ error: `pong` is not declared
def pong() = ping();

def main() = {
  later = 1; //~ error: `later` is not declared
  later += later; //~ error: `later` is not declared //~ error: `later` is not declared
  if (True) var inIf : Int;
  while (False) var inWhile : Int;
  inIf = inWhile; //~ error: `inIf` is not declared //~ error: `inWhile` is not declared
  do { var done : Bool; } while (!done); //~ error: `done` is not declared
  for (i <- 0 until i by i) {} //~ error: `i` is not declared //~ error: `i` is not declared
  x = ping; //~ error: `ping` is a function
  x(); //~ error: `x` is a variable
}
var later : Int;
