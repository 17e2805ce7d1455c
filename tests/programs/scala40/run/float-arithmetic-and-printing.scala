// Floats print with 15 digits, and infinities and NaN are ordinary values.
def show(val x : Float) = { writeFloat(x); writeChar('\n'); }

def main() = {
  show(3); //> 3.0
  show(0.1 + 0.2); //> 0.3
  show(2.0 / 3); //> 0.666666666666667
  show(10.0 ^ 14); //> 100000000000000.0
  show(10.0 ^ 20); //> 1e+20
  show(0.00001); //> 1e-05
  show(-0.0); //> -0.0
  show(-7.5 % 2); //> -1.5
  show(9 ^ 0.5); //> 3.0
  show(16777217); //> 16777217.0

  var huge : Float = 10;
  huge ^= 400;
  var odd : Float = huge - huge;
  show(huge); //> inf
  show(-huge); //> -inf
  show(1 / huge); //> 0.0
  show(0.0 ^ -1); //> inf
  show(odd); //> nan
  show(-odd); //> nan
  writeInt(odd == odd); writeInt(odd != odd); writeInt(odd < 1); writeInt(!odd >= 1); //>> 0101
}
