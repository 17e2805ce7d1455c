// A target behind `Null` fails before the value is computed.
def loud() : Int = { writeString("too early"); return 1; }

def main() = {
  var p : *Int;
  *p = loud(); //~ panic: null pointer
}
