// `&&`, `||` and `if` expressions skip what they do not need, outside conditions too.
def says(val c : Char, val answer : Bool) : Bool = { writeChar(c); return answer; }
def both(val a : Bool, val b : Bool) : Bool = a && b;

def main() = {
  var b : Bool = says('a', False) && says('b', True);
  b = says('c', True) || says('d', True);
  b = both(says('e', True) && says('f', False), says('g', False) || says('h', True));
  b = if (says('i', False)) says('j', True) else says('k', True);
  writeChar('\n'); //> acefghik

  var p : *Int = if (says('l', True)) Null else Null;
  writeInt(p != Null && *p > 0);
  writeInt(if (p == Null) 7 else *p / 0); //>> l07
}
