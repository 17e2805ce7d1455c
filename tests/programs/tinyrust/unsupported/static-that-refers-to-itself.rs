struct Ring(&'static Ring);
static RING: Ring = Ring(&RING); //~ unsupported: refers to itself

fn main() {}
