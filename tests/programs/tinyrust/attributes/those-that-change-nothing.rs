#![doc = "A program."]
#![deny(clippy::all, unsafe_code)]

#[must_use = "it is the answer"]
#[inline(always)]
#[deprecated(since = "1.0", note = "ask again")]
#[doc(hidden)]
#[rustfmt::skip]
pub(crate) const fn answer() -> u8 { 42 }

#[non_exhaustive]
#[repr(C)]
struct Open { size: u8 }

#[expect(deprecated, reason = "it is a test")]
fn main() {
    println!("{}", Open { size: answer() }.size);
}
//> 42
