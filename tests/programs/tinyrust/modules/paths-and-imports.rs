mod shop {
    pub mod stock {
        #[derive(Debug, Clone, PartialEq)]
        pub struct Item { pub name: &'static str, pub(super) price: u32 }
        pub enum Size { Small, Large }
        pub(crate) fn apple() -> Item { Item { name: "apple", price: super::BASE + crate::TAX } }
        pub(in crate::shop) fn hidden() -> u32 { super::super::TAX }
    }

    const BASE: u32 = 10;
    pub use self::stock::{self as shelves, Item, Size::{self, *}};
    use {};
    pub fn price(item: &Item) -> u32 { item.price + stock::hidden() }
}

const TAX: u32 = 2;

use ::std::cmp::max;
use {later::fruit, shop::*};
use shelves::apple as later_still;

mod later {
    pub(super) use super::later_still as fruit;
}

fn main() {
    mod inner {
        pub fn tax() -> u32 { super::TAX }
    }
    let item: Item = fruit();
    println!("{item:?} {} {}", price(&item), max(inner::tax(), 1));
    println!("{}", matches!(Small, Small | Large));
}
//> Item { name: "apple", price: 12 } 14 2
//> true
