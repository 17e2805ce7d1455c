// `[]` applies to a place, and not to the result of a call.
def pair() : Array[Int](2) = Array(1, 2);
var n : Int = pair()[0]; //~ error: found `[`
