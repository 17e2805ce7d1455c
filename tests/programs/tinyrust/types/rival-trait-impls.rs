// An impl of Display or Default is for a type of the program's, and there is only one.
use std::fmt::{self, Display, Formatter};

#[derive(Default)] //~ error[E0119]
struct Unit;

impl Default for Unit { fn default() -> Unit { Unit } }

impl Display for Unit { fn fmt(&self, f: &mut Formatter) -> fmt::Result { Ok(()) } }
impl Display for Unit { fn fmt(&self, f: &mut Formatter) -> fmt::Result { Ok(()) } } //~ error[E0119]
impl Display for Vec<Unit> { fn fmt(&self, f: &mut Formatter) -> fmt::Result { Ok(()) } } //~ error[E0117]

fn main() {}
