mod left {
    pub use super::right::*;
    pub fn both() -> u8 { 1 }
    pub fn named() -> u8 { 2 }
    pub fn unused() {}
    fn private() -> u8 { 3 }
}

mod right {
    pub use super::left::*;
    pub fn unused() {}
    pub fn private() -> u8 { 4 }
}

mod own {
    pub fn named() -> u8 { 5 }
}

use left::*;
use own::named;
use right::*;

fn main() {
    println!("{} {} {}", both(), named(), private());
}
//> 1 5 4
