// All globals are initialised in text order, those below `main` too, before `main` is called.
def noted(val n : Int) : Int = { writeInt(n); writeChar('\n'); return n; }

var first : Int = noted(1); //> 1
var second : Int = noted(first + 1); //> 2
def main() = { writeInt(second); }
def spoil() : Int = { second = 30; return noted(3); }
var third : Int = spoil(); //> 3
//>> 30
