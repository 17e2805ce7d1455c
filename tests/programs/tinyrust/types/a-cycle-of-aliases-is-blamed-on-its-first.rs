type First = Second; //~ error[E0391]
type Second = First;

fn main() {}
