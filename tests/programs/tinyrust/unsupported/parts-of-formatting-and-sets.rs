// Valid uses of a Formatter and of sets that are outside the subset.
use std::collections::HashSet;
use std::fmt;

struct Metres(f64);
struct Name;

impl fmt::Display for Metres {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { self.0.fmt(f) } //~ unsupported
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { f.pad("name") } //~ unsupported
}

fn main() {
    let set = HashSet::from([1]);
    let both = &set | &set; //~ unsupported
}
