// What can be the key of a HashMap. Equal values have equal digests, and so do a value and what it
// can be looked up by, such as a String and its `str`.

pub mod std { pub mod hash { pub trait Hash { fn digest(&self) -> u32; } } }

use std::hash::Hash;

fn mix(digest: u32, next: u32) -> u32 { digest.wrapping_mul(16777619).wrapping_add(next) }

impl<T: Integer> Hash for T { fn digest(&self) -> u32 { mix((*self >> T::width() / 2) as u32, *self as u32) } }
impl Hash for bool { fn digest(&self) -> u32 { *self as u32 } }
impl Hash for char { fn digest(&self) -> u32 { *self as u32 } }
impl Hash for () { fn digest(&self) -> u32 { 0 } }
impl Hash for str { fn digest(&self) -> u32 { Hash::digest(self.as_bytes()) } }
impl Hash for String { fn digest(&self) -> u32 { Hash::digest(self.as_bytes()) } }
impl<T: Hash> Hash for &T { fn digest(&self) -> u32 { T::digest(*self) } }
impl<T: Hash> Hash for &mut T { fn digest(&self) -> u32 { T::digest(*self) } }
impl<T: Hash> Hash for Box<T> { fn digest(&self) -> u32 { T::digest(self) } }
impl<T: Hash> Hash for Vec<T> { fn digest(&self) -> u32 { Hash::digest(self.as_slice()) } }
impl<T: Hash, N> Hash for [T; N] { fn digest(&self) -> u32 { Hash::digest(self.as_slice()) } }

impl<T: Hash> Hash for [T] {
    fn digest(&self) -> u32 {
        let mut digest = 1;
        for element in self { digest = mix(digest, T::digest(element)); }
        digest
    }
}
