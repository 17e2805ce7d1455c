// An error is reported once, not again by what contains it; one beside it is still reported.
def set(ref n : Int) = {}

def main() = {
  var n : Int = "one"; //~ error: the initial value
  n += 1;
  var s : String = -(lost * 2) + 1; //~ error: `lost` is not declared
  if (!(*lost[0] < 1)) set(lost); //~ error: `lost` //~ error: `lost`
  s = Array(&lost, 1); //~ error: `lost` is not declared
  s = if (True) lost else 1; //~ error: `lost` is not declared
  missing(s * 2); //~ error: `missing` is not declared //~ error: arithmetic needs numbers
}
