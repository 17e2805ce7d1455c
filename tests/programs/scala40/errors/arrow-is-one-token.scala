// `<-` is never a comparison with a negative number.
var n : Int;
var isLow : Bool = n<-1; //~ error: found `<-`
