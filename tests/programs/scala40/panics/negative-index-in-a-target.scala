// An assignment checks its target before it computes the value.
def loud() : Int = { writeString("too early"); return 1; }

def main() = {
  var grid : Array[Array[Int](2)](2);
  grid[1][-1] = loud(); //~ panic: the index is -1
}
