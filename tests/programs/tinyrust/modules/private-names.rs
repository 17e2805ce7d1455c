mod vault {
    fn open() {}
    struct Key;
    pub struct Code(u32);
    mod inner { pub fn deep() {} }
    use std::cmp::max;
    pub use self::open as unlock; //~ error[E0364]
}

mod one { pub fn twin() {} }
mod two { pub fn twin() {} }

use vault::Key; //~ error[E0603]: `Key` is private
use {one::*, two::*};

fn main() {
    vault::open(); //~ error[E0603]: function `open` is private
    vault::inner::deep(); //~ error[E0603]: module `inner` is private
    vault::Code(1); //~ error[E0603]: constructor `Code` is private
    vault::max(1, 2); //~ error[E0603]
    let twin = 1; //~ error[E0659]
}

fn generic_module() {
    one::<u8>::twin(); //~ error[E0109]
    twin(); //~ error[E0659]: `twin` is ambiguous
}
