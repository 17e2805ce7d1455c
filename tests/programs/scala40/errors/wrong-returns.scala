// A `return` must fit its own function, and `main` has neither parameters nor a result.
def procedure() = { return 1; } //~ error: cannot return a value
def short() = 1 + 2; //~ error: cannot return a value
def bare() : Int = { return; } //~ error: must return a value
def narrow() : Int = 0.5; //~ error: the result
def outer() : Int = {
  def inner() = { return 1; } //~ error: cannot return a value
  return 1;
}
def main(val n : Int) = {} //~ error: `main` cannot have parameters
