// Fibonacci numbers from powers of a matrix, and a linear system solved by elimination.
def times(val a : Array[Array[Int](2)](2), val b : Array[Array[Int](2)](2))
    : Array[Array[Int](2)](2) = {
  var product : Array[Array[Int](2)](2);
  for (i <- 0 until 1 by 1)
    for (j <- 0 until 1 by 1)
      for (k <- 0 until 1 by 1) product[i][j] += a[i][k] * b[k][j];
  return product;
}

def fibonacci(val n : Int) : Int = {
  var power : Array[Array[Int](2)](2) = Array(Array(1, 0), Array(0, 1));
  var base : Array[Array[Int](2)](2) = Array(Array(1, 1), Array(1, 0));
  while (n > 0) {
    if (n % 2 == 1) power = times(power, base);
    n /= 2;
    if (n > 0) base = times(base, base);
  }
  return power[0][1];
}

// Each row holds three coefficients and a right-hand side. Says whether there is just one solution.
def solve(val m : Array[Array[Float](4)](3))(res x : Array[Float](3)) : Bool = {
  def size(val a : Float) : Float = if (a < 0) -a else a;
  def exchange(ref a : Array[Float](4), ref b : Array[Float](4)) = {
    var kept : Array[Float](4) = a;
    a = b;
    b = kept;
  }
  for (column <- 0 until 2 by 1) {
    for (row <- column + 1 until 2 by 1)
      if (size(m[row][column]) > size(m[column][column])) exchange(m[row], m[column]);
    if (size(m[column][column]) < 0.000001) return False;
    for (row <- 0 until 2 by 1) {
      var factor : Float = m[row][column] / m[column][column];
      if (row != column) for (k <- 0 until 3 by 1) m[row][k] -= factor * m[column][k];
    }
  }
  for (i <- 0 until 2 by 1) x[i] = m[i][3] / m[i][i];
  return True;
}

def report(val system : Array[Array[Int](4)](3)) = {
  var x : Array[Float](3);
  if (!solve(system)(x)) writeString("singular\n");
  else for (i <- 0 until 2 by 1) { writeFloat(x[i]); writeChar(if (i < 2) ' ' else '\n'); }
}

def main() = {
  writeInt(fibonacci(10)); writeChar('\n'); //> 55
  writeInt(fibonacci(45)); writeChar('\n'); //> 1134903170
  report(Array(Array(0, 2, 1, -1), Array(4, 2, 0, -2), Array(2, 1, 2, 5))); //> 0.5 -2.0 3.0
  report(Array(Array(1, 2, 3, 4), Array(2, 4, 6, 8), Array(1, 0, 1, 0))); //> singular
}
