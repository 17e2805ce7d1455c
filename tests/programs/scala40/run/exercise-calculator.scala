// Evaluates lines of arithmetic by recursive descent, up to a line that holds a full stop.
var ahead : Char;
def advance() = { do ahead = readChar(); while (ahead == ' '); }
def accept(val c : Char) : Bool = {
  if (ahead != c) return False;
  advance();
  return True;
}

def sum(ref isSound : Bool) : Float = {
  def isDigit() : Bool = '0' <= ahead && ahead <= '9';
  def factor() : Float = {
    if (accept('-')) return -factor();
    var value : Float;
    if (accept('(')) {
      value = sum(isSound);
      if (!accept(')')) isSound = False;
      return value;
    }
    if (!isDigit()) isSound = False;
    while (isDigit()) { value = value * 10 + ahead - '0'; advance(); }
    return value;
  }
  def product() : Float = {
    var value : Float = factor();
    while (True)
      if (accept('*')) value *= factor();
      else if (accept('/')) value /= factor();
      else break;
    return value;
  }
  var total : Float = product();
  while (ahead == '+' || ahead == '-') {
    var sign : Int = if (ahead == '+') 1 else -1;
    advance();
    total += sign * product();
  }
  return total;
}

def main() = {
  advance();
  while (ahead != '.') {
    var isSound : Bool = True;
    var value : Float = sum(isSound);
    while (ahead != '\n') { isSound = False; advance(); }
    if (isSound) writeFloat(value); else writeString("malformed");
    writeChar('\n');
    advance();
  }
}

//< 2 + 3 * 4
//> 14.0
//< (1 + 2) * -(10 - 3) / 2
//> -10.5
//< (8 - 1
//> malformed
//< 100 - 10 - 1
//> 89.0
//< .
