// Reads eight numbers, and sorts them by quicksort in place and by insertion into a copy.
def swap(ref a : Int, ref b : Int) = { var kept : Int = a; a = b; b = kept; }

def quicksort(ref v : Array[Int](8)) = {
  def partition(val low : Int, val high : Int)(res middle : Int) = {
    middle = low;
    for (i <- low until high - 1 by 1)
      if (v[i] < v[high]) { swap(v[i], v[middle]); middle += 1; }
    swap(v[middle], v[high]);
  }
  def sort(val low : Int, val high : Int) = {
    if (low >= high) return;
    var middle : Int;
    partition(low, high)(middle);
    sort(low, middle - 1);
    sort(middle + 1, high);
  }
  sort(0, 7);
}

def sorted(val v : Array[Int](8)) : Array[Int](8) = {
  for (i <- 1 until 7 by 1) {
    var at : Int = i;
    while (at > 0 && v[at - 1] > v[at]) { swap(v[at - 1], v[at]); at -= 1; }
  }
  return v;
}

def show(val v : Array[Int](8)) = {
  for (i <- 0 until 7 by 1) { writeInt(v[i]); writeChar(if (i < 7) ' ' else '\n'); }
}

def main() = {
  var v : Array[Int](8);
  for (i <- 0 until 7 by 1) v[i] = readInt(); //< 31 -4 15 9 26 -5 9 0
  var copy : Array[Int](8) = sorted(v);
  show(v); //> 31 -4 15 9 26 -5 9 0
  quicksort(v);
  show(v); //> -5 -4 0 9 9 15 26 31
  writeString(if (v == copy) "both agree" else "they differ"); //>> both agree
}
