// Int division truncates, `%` has the dividend's sign, and all 32 bits can be used.
def show(val n : Int) = { writeInt(n); writeChar('\n'); }

def main() = {
  show(-7 / 2); //> -3
  show(7 / -2); //> -3
  show(-7 % 3); //> -1
  show(7 % -3); //> 1
  show(0 ^ 0); //> 1
  show(-2 ^ 31); //> -2147483648
  show(-1 ^ 2147483647); //> -1
  show(2 ^ 30 - 1 + 2 ^ 30); //> 2147483647

  var n : Int = 5;
  n += 4; n -= 2; n *= 3; n /= 2; n %= 6; n ^= 3;
  show(n); //> 64
}
