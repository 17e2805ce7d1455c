// A `return` in a loop silences the warning, but reaching the function's end is still an error.
def first(val low : Int, val high : Int) : Int = {
  for (i <- low until high by 1) return i;
} //~ panic: `first` has ended without returning a value

def main() = {
  writeInt(first(4, 5)); //>> 4
  writeInt(first(5, 4));
}
