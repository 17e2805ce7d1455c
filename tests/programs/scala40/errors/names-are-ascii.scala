// A name has only ASCII letters.
var café : Int; //~ error
