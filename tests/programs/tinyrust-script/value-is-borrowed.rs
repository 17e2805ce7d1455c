let mut word = "kept";
let reference = &mut word;
*reference;
fn after() {}
//> kept
