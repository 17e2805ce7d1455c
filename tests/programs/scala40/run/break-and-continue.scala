// `break` and `continue` act on the nearest `while` or `do`, even inside a `for`.
def main() = {
  var n : Int;
  while (True) {
    n += 1;
    if (n % 2 == 0) continue;
    if (n > 7) break;
    writeInt(n);
  }
  writeChar('\n'); //> 1357

  do { n -= 1; if (n < 7) continue; writeInt(n); } while (n > 5); // `continue` goes to the test
  do writeInt(n); while (False);
  writeChar('\n'); //> 875

  for (row <- 1 until 3 by 1) {
    n = 0;
    while (n < 9) {
      do break; while (True);
      n += 1;
      if (n > row) break;
      writeInt(n);
    }
    writeChar('.');
  }
  //>> 1.12.123.
}
