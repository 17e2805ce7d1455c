// The methods and constants of the integer types.

impl i8 {
    pub const MIN: i8 = -128;
    pub const MAX: i8 = 127;
    pub const BITS: u32 = 8;
}
impl i16 {
    pub const MIN: i16 = -32768;
    pub const MAX: i16 = 32767;
    pub const BITS: u32 = 16;
}
impl i32 {
    pub const MIN: i32 = -2147483648;
    pub const MAX: i32 = 2147483647;
    pub const BITS: u32 = 32;
}
impl i64 {
    pub const MIN: i64 = -9223372036854775808;
    pub const MAX: i64 = 9223372036854775807;
    pub const BITS: u32 = 64;
}
impl isize {
    pub const MIN: isize = -9223372036854775808;
    pub const MAX: isize = 9223372036854775807;
    pub const BITS: u32 = 64;
}
impl u8 {
    pub const MIN: u8 = 0;
    pub const MAX: u8 = 255;
    pub const BITS: u32 = 8;
}
impl u16 {
    pub const MIN: u16 = 0;
    pub const MAX: u16 = 65535;
    pub const BITS: u32 = 16;
}
impl u32 {
    pub const MIN: u32 = 0;
    pub const MAX: u32 = 4294967295;
    pub const BITS: u32 = 32;
}
impl u64 {
    pub const MIN: u64 = 0;
    pub const MAX: u64 = 18446744073709551615;
    pub const BITS: u32 = 64;
}
impl usize {
    pub const MIN: usize = 0;
    pub const MAX: usize = 18446744073709551615;
    pub const BITS: u32 = 64;
}

impl<T: Integer> T {
    pub const fn pow(self, exponent: u32) -> T = power;
    pub const fn wrapping_add(self, other: T) -> T = wrapping_add;
    pub const fn wrapping_sub(self, other: T) -> T = wrapping_sub;
    pub const fn wrapping_mul(self, other: T) -> T = wrapping_mul;
    pub const fn wrapping_neg(self) -> T { (!self).wrapping_add(1) }
    pub const fn saturating_add(self, other: T) -> T = saturating_add;
    pub const fn saturating_sub(self, other: T) -> T = saturating_sub;
    pub const fn saturating_mul(self, other: T) -> T = saturating_mul;
    pub const fn count_ones(self) -> u32 = count_ones;
    pub const fn count_zeros(self) -> u32 { (!self).count_ones() }
    pub const fn leading_zeros(self) -> u32 = leading_zeros;
    pub const fn trailing_zeros(self) -> u32 = trailing_zeros;
    pub const fn leading_ones(self) -> u32 { (!self).leading_zeros() }
    pub const fn trailing_ones(self) -> u32 { (!self).trailing_zeros() }
    pub const fn wrapping_shl(self, count: u32) -> T { self << count % T::width() }
    pub const fn wrapping_shr(self, count: u32) -> T { self >> count % T::width() }
    pub const fn max_value() -> T { !T::min_value() }
    pub const fn min_value() -> T { if T::is_signed() { T::bit(T::width() - 1) } else { 0 } }

    const fn width() -> u32 { T::leading_zeros(0) }
    const fn is_signed() -> bool { T::wrapping_neg(1) < 0 }
    const fn bit(at: u32) -> T { (1 as T) << at }

    // A sum that wraps around lands far from the limit at which a saturating one stops.
    pub const fn overflowing_add(self, other: T) -> (T, bool) {
        (self.wrapping_add(other), self.wrapping_add(other) != self.saturating_add(other))
    }

    pub const fn overflowing_sub(self, other: T) -> (T, bool) {
        (self.wrapping_sub(other), self.wrapping_sub(other) != self.saturating_sub(other))
    }

    pub const fn overflowing_mul(self, other: T) -> (T, bool) {
        let product = self.wrapping_mul(other);
        let is_cut = product != self.saturating_mul(other);
        (product, is_cut || (other != 0 && product / other != self))
    }

    const fn unless_cut((value, is_cut): (T, bool)) -> Option<T> { if is_cut { None } else { Some(value) } }
    pub const fn checked_add(self, other: T) -> Option<T> { T::unless_cut(self.overflowing_add(other)) }
    pub const fn checked_sub(self, other: T) -> Option<T> { T::unless_cut(self.overflowing_sub(other)) }
    pub const fn checked_mul(self, other: T) -> Option<T> { T::unless_cut(self.overflowing_mul(other)) }
    pub const fn checked_neg(self) -> Option<T> { T::checked_sub(0, self) }
    pub const fn checked_div(self, other: T) -> Option<T> { if self.can_divide_by(other) { Some(self / other) } else { None } }
    pub const fn checked_rem(self, other: T) -> Option<T> { if self.can_divide_by(other) { Some(self % other) } else { None } }

    const fn can_divide_by(self, other: T) -> bool { other != 0 && !(T::is_signed() && other == !0 && self == T::min_value()) }

    pub const fn checked_pow(self, exponent: u32) -> Option<T> {
        if exponent <= 1 { return Some(if exponent == 1 { self } else { 1 }); }
        let Some(square) = self.checked_mul(self) else { return None };
        match square.checked_pow(exponent / 2) {
            Some(even) if exponent % 2 == 1 => even.checked_mul(self),
            even => even,
        }
    }

    pub const fn wrapping_pow(self, exponent: u32) -> T {
        if exponent == 0 { return 1; }
        let even = self.wrapping_mul(self).wrapping_pow(exponent / 2);
        if exponent % 2 == 0 { even } else { even.wrapping_mul(self) }
    }

    pub const fn saturating_pow(self, exponent: u32) -> T {
        if exponent == 0 { return 1; }
        let even = self.saturating_mul(self).saturating_pow(exponent / 2);
        if exponent % 2 == 0 { even } else { even.saturating_mul(self) }
    }

    // A signed shift fills the top with copies of the sign, which are masked off.
    pub const fn rotate_left(self, count: u32) -> T {
        let count = count % T::width();
        let wrapped = self.wrapping_shr(T::width() - count) & T::bit(count).wrapping_sub(1);
        self << count | wrapped
    }

    pub const fn rotate_right(self, count: u32) -> T {
        self.rotate_left(T::width() - count % T::width())
    }

    pub const fn reverse_bits(self) -> T { self.reverse_groups(1) }
    pub const fn swap_bytes(self) -> T { self.reverse_groups(8) }

    const fn reverse_groups(self, size: u32) -> T {
        let mask = T::bit(size - 1) | T::bit(size - 1).wrapping_sub(1);
        let (mut result, mut done) = (0 as T, 0);
        while done < T::width() {
            result = result.wrapping_shl(size) | (self >> done) & mask;
            done += size;
        }
        result
    }

    // The halves are added, so nothing overflows. It rounds towards zero.
    pub const fn midpoint(self, other: T) -> T {
        let floor = (self & other) + ((self ^ other) >> 1);
        if floor < 0 { floor + ((self ^ other) & 1) } else { floor }
    }

    pub const fn rem_euclid(self, divisor: T) -> T {
        let rest = self % divisor;
        if rest >= 0 { rest } else if divisor < 0 { rest - divisor } else { rest + divisor }
    }

    pub const fn div_euclid(self, divisor: T) -> T {
        let quotient = self / divisor;
        if self % divisor >= 0 { return quotient; }
        if divisor < 0 { quotient + 1 } else { quotient - 1 }
    }

    // Newton's method, from above.
    pub const fn isqrt(self) -> T {
        assert!(self >= 0, "argument of integer square root cannot be negative");
        if self < 2 { return self; }
        let mut root = self / 2;
        while root > self / root { root = (root + self / root) / 2; }
        root
    }

    pub const fn ilog2(self) -> u32 { self.ilog(2) }
    pub const fn ilog10(self) -> u32 { self.ilog(10) }
    pub const fn ilog(mut self, base: T) -> u32 {
        assert!(base >= 2, "base of integer logarithm must be at least 2");
        assert!(self > 0, "argument of integer logarithm must be positive");
        let mut count = 0;
        while self >= base {
            self /= base;
            count += 1;
        }
        count
    }
}

impl<T: Signed> T {
    pub const fn abs(self) -> T { if self < 0 { -self } else { self } }
    pub const fn wrapping_abs(self) -> T { if self < 0 { self.wrapping_neg() } else { self } }
    pub const fn saturating_abs(self) -> T { if self < 0 { self.saturating_neg() } else { self } }
    pub const fn saturating_neg(self) -> T { T::saturating_sub(0, self) }
    pub const fn signum(self) -> T { (self > 0) as T - (self < 0) as T }
    pub const fn is_positive(self) -> bool { self > 0 }
    pub const fn is_negative(self) -> bool { self < 0 }
}

impl<T: Unsigned> T {
    pub const fn abs_diff(self, other: T) -> T { distance(self, other) }
    pub const fn is_power_of_two(self) -> bool { self.count_ones() == 1 }
    pub const fn div_ceil(self, divisor: T) -> T { self / divisor + (self % divisor > 0) as T }
    pub const fn next_multiple_of(self, other: T) -> T { self + (other - self % other) % other }

    pub const fn next_power_of_two(self) -> T {
        if self <= 1 { 1 } else { T::bit(T::width() - 1 - (self - 1).leading_zeros()).twice() }
    }

    const fn twice(self) -> T { self + self }

    pub const fn is_multiple_of(self, other: T) -> bool {
        if other == 0 { self == 0 } else { self % other == 0 }
    }
}

// Its bits are right, if they are read as unsigned.
const fn distance<T: Integer>(a: T, b: T) -> T {
    if a < b { b.wrapping_sub(a) } else { a.wrapping_sub(b) }
}

impl i8 {
    pub const fn unsigned_abs(self) -> u8 { self.abs_diff(0) }
    pub const fn abs_diff(self, other: i8) -> u8 { distance(self, other) as u8 }
}
impl i16 {
    pub const fn unsigned_abs(self) -> u16 { self.abs_diff(0) }
    pub const fn abs_diff(self, other: i16) -> u16 { distance(self, other) as u16 }
}
impl i32 {
    pub const fn unsigned_abs(self) -> u32 { self.abs_diff(0) }
    pub const fn abs_diff(self, other: i32) -> u32 { distance(self, other) as u32 }
}
impl i64 {
    pub const fn unsigned_abs(self) -> u64 { self.abs_diff(0) }
    pub const fn abs_diff(self, other: i64) -> u64 { distance(self, other) as u64 }
}
impl isize {
    pub const fn unsigned_abs(self) -> usize { self.abs_diff(0) }
    pub const fn abs_diff(self, other: isize) -> usize { distance(self, other) as usize }
}

const fn stepped<T: Unsigned>(from: T, is_back: bool, length: T) -> Option<T> {
    if is_back { from.checked_sub(length) } else { from.checked_add(length) }
}

impl u8 { pub const fn checked_add_signed(self, step: i8) -> Option<u8> { stepped(self, step < 0, step.unsigned_abs()) } }
impl u16 { pub const fn checked_add_signed(self, step: i16) -> Option<u16> { stepped(self, step < 0, step.unsigned_abs()) } }
impl u32 { pub const fn checked_add_signed(self, step: i32) -> Option<u32> { stepped(self, step < 0, step.unsigned_abs()) } }
impl u64 { pub const fn checked_add_signed(self, step: i64) -> Option<u64> { stepped(self, step < 0, step.unsigned_abs()) } }
impl usize { pub const fn checked_add_signed(self, step: isize) -> Option<usize> { stepped(self, step < 0, step.unsigned_abs()) } }

// ---- Conversions that lose nothing

trait FitsI16 = bool | i8 | u8;
trait FitsI32 = bool | i8 | u8 | i16 | u16;
trait FitsI64 = bool | i8 | u8 | i16 | u16 | i32 | u32;
trait FitsIsize = bool | i8 | u8 | i16;
trait FitsU16 = bool | u8;
trait FitsU32 = bool | u8 | u16 | char;
trait FitsU64 = bool | u8 | u16 | u32 | char;
trait FitsUsize = bool | u8 | u16;
trait FitsF32 = bool | i8 | u8 | i16 | u16;
trait FitsF64 = bool | i8 | u8 | i16 | u16 | i32 | u32 | f32;

impl From<bool> for i8 { fn from(value: bool) -> i8 = cast; }
impl From<bool> for u8 { fn from(value: bool) -> u8 = cast; }
impl From<u8> for char { fn from(value: u8) -> char = cast; }
impl<T: FitsI16> From<T> for i16 { fn from(value: T) -> i16 = cast; }
impl<T: FitsI32> From<T> for i32 { fn from(value: T) -> i32 = cast; }
impl<T: FitsI64> From<T> for i64 { fn from(value: T) -> i64 = cast; }
impl<T: FitsIsize> From<T> for isize { fn from(value: T) -> isize = cast; }
impl<T: FitsU16> From<T> for u16 { fn from(value: T) -> u16 = cast; }
impl<T: FitsU32> From<T> for u32 { fn from(value: T) -> u32 = cast; }
impl<T: FitsU64> From<T> for u64 { fn from(value: T) -> u64 = cast; }
impl<T: FitsUsize> From<T> for usize { fn from(value: T) -> usize = cast; }
impl<T: FitsF32> From<T> for f32 { fn from(value: T) -> f32 = cast; }
impl<T: FitsF64> From<T> for f64 { fn from(value: T) -> f64 = cast; }

// ---- Conversions that may fail, with the error `E`

trait TryFrom<T, E> { pub fn try_from(value: T) -> Result<Self, E>; }
trait TryInto<U, E> { pub fn try_into(self) -> Result<U, E>; }

pub mod std {
    pub mod num {
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub struct TryFromIntError(());
    }
}

use std::num::TryFromIntError;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Infallible {}

impl Display for TryFromIntError { fn fmt(&self) { Display::fmt("out of range integral type conversion attempted") } }
impl Display for Infallible { fn fmt(&self) {} }

impl<T: Integer, E, U: TryFrom<T, E>> TryInto<U, E> for T { fn try_into(self) -> Result<U, E> { U::try_from(self) } }
impl<T: Integer, U: Integer + From<T>> TryFrom<T, Infallible> for U { fn try_from(value: T) -> Result<U, Infallible> { Ok(value as U) } }

impl<T: Integer, U: Integer + MayNotHold<T>> TryFrom<T, TryFromIntError> for U {
    fn try_from(value: T) -> Result<U, TryFromIntError> {
        let result = value as U;
        if result as T == value && (result < 0) == (value < 0) { Ok(result) } else { Err(TryFromIntError(())) }
    }
}

trait MayNotHold<T> {}
trait BeyondI8 = i16 | i32 | i64 | isize | u8 | u16 | u32 | u64 | usize;
trait BeyondI16 = i32 | i64 | isize | u16 | u32 | u64 | usize;
trait BeyondI32 = i64 | isize | u32 | u64 | usize;
trait BeyondI64 = isize | u64 | usize;
trait BeyondIsize = i32 | i64 | u16 | u32 | u64 | usize;
trait BeyondU8 = i8 | i16 | i32 | i64 | isize | u16 | u32 | u64 | usize;
trait BeyondU16 = i8 | i16 | i32 | i64 | isize | u32 | u64 | usize;
trait BeyondU32 = i8 | i16 | i32 | i64 | isize | u64 | usize;
trait BeyondU64 = i8 | i16 | i32 | i64 | isize | usize;
trait BeyondUsize = i8 | i16 | i32 | i64 | isize | u32 | u64;

impl<T: BeyondI8> MayNotHold<T> for i8 {}
impl<T: BeyondI16> MayNotHold<T> for i16 {}
impl<T: BeyondI32> MayNotHold<T> for i32 {}
impl<T: BeyondI64> MayNotHold<T> for i64 {}
impl<T: BeyondIsize> MayNotHold<T> for isize {}
impl<T: BeyondU8> MayNotHold<T> for u8 {}
impl<T: BeyondU16> MayNotHold<T> for u16 {}
impl<T: BeyondU32> MayNotHold<T> for u32 {}
impl<T: BeyondU64> MayNotHold<T> for u64 {}
impl<T: BeyondUsize> MayNotHold<T> for usize {}
