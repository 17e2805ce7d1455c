// A Float literal has no exponent.
var x : Float = 1.0e3; //~ error: a Float has no exponent
