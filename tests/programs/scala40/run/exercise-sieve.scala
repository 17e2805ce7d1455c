// Sieves the numbers below 1000, and then counts the primes and finds their widest gap.
var isComposite : Array[Bool](1000);

def sieve() = {
  var n : Int = 1;
  while (n * n < 1000) {
    n += 1;
    if (isComposite[n]) continue;
    for (multiple <- n * n until 999 by n) isComposite[multiple] = True;
  }
}

def survey(res count : Int, res gapStart : Int, res gapEnd : Int) = {
  var previous : Int = 2;
  for (n <- 2 until 999 by 1) if (!isComposite[n]) {
    count += 1;
    if (n - previous > gapEnd - gapStart) { gapStart = previous; gapEnd = n; }
    previous = n;
  }
}

def main() = {
  sieve();
  for (n <- 2 until 30 by 1) if (!isComposite[n]) { writeInt(n); writeChar(' '); }
  writeString("...\n"); //> 2 3 5 7 11 13 17 19 23 29 ...

  var count : Int;
  var from : Int;
  var to : Int;
  survey(count, from, to);
  writeInt(count); writeString(" primes\n"); //> 168 primes
  writeInt(from); writeString(" to "); writeInt(to); //>> 887 to 907
}
