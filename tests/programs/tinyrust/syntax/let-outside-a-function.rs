// Only items may stand at the top level.
let limit = 10; //~ error

fn main() {}
