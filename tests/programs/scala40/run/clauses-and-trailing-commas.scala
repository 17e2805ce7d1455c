// Parameters may come in several clauses, and a list in parentheses may end with a comma.
def digits(val a : Int, val b : Int,)()(val c : Int) : Int = 100 * a + 10 * b + c;
def announce(val n : Int) = writeInt(n); // the call is a statement, and sees `n`

def main() = {
  var row : Array[Int](2) = Array(4, 5,);
  announce(digits(row[0], row[1],)()(6,)); //>> 456
}
