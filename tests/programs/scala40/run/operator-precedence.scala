// How operators bind and group, and where a prefix operator may stand.
def show(val n : Int) = { writeInt(n); writeChar('\n'); }

def main() = {
  show(True || False && False); //> 1
  show(!False && False); //> 0
  show(!3 < 2); //> 1
  show(3 > 2 > 1); //~ warning: result of a comparison
  //> 0
  show(2 == 2 < 2); //~ warning: result of a comparison
  //> 1
  show(1 + 2 < 4); //> 1
  show(2 + 3 * 4); //> 14
  show(10 - 4 - 3); //> 3
  show(100 / 10 / 5); //> 2
  show(2 * 7 % 4); //> 2
  show(2 * 3 ^ 2); //> 18
  show(2 ^ 3 ^ 2); //> 512
  show(-2 ^ 2); //> 4
  show(5 - -3); //> 8
  show(1 < -1); //> 0
  show(True == !False); //> 1
  show(1 + !False); //> 2
  writeFloat(2.0 ^ -1); //>> 0.5
}
