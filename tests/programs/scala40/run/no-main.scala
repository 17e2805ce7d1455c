// Without a global `main` only the initialisers run. //~ warning: there is no `main`
def start() : Int = {
  def main(val n : Int) : Int = n; // a nested `main` is an ordinary function
  writeString("initialised\n"); //> initialised
  return main(1);
}
var x : Int = start();
