const EMPTY: &[u8] = &mut []; //~ error[E0764]
static PAIR: (&[u8], u8) = (&mut [], 0); //~ error[E0764]
const LENGTH: usize = { let passing: &mut [u8] = &mut []; passing.len() };

fn main() {}
