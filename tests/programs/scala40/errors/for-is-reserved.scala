// `for` cannot be a name.
var for : Int; //~ error: expected a name
