// Each parameter needs a mode.
def twice(n : Int) : Int = 2 * n; //~ error: a mode
