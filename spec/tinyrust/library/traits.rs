// The traits that every part of the library builds on.
//
// Two forms here are not Rust. `trait Name = a | b;` names a family of scalar types, so that one
// impl serves them all. `fn f() = name;` has an intrinsic for its body: a built-in or an operator
// of the runtime, or one of those listed in lower/intrinsics.c.

trait Signed = i8 | i16 | i32 | i64 | isize;
trait Unsigned = u8 | u16 | u32 | u64 | usize;
trait Integer = Signed | Unsigned;
trait Float = f32 | f64;
trait Number = Integer | Float;
trait Neg = Signed | Float;
trait Not = Integer | bool;
trait Ordered = Integer | bool | char;
trait Scalar = Ordered | Float;

trait Deref {
    type Target;
    fn deref(&self) -> &Self::Target;
    fn deref_mut(&mut self) -> &mut Self::Target;
}

pub trait Drop {
    pub fn drop(&mut self);
}

trait Add<Right> {
    fn add(self, right: Right) -> Self;
}

trait AddAssign<Right> {
    fn add_assign(&mut self, right: Right);
}

// ---- Copies

pub trait Clone {
    pub fn clone(&self) -> Self;
}

pub trait Copy: Clone {}
trait ClonedCallable {}

impl<F: ClonedCallable> Clone for F { fn clone(&self) -> F = clone_parts; }
impl<T: Scalar> Clone for T { fn clone(&self) -> T { *self } }
impl<T> Clone for &T { fn clone(&self) -> Self { *self } }
impl Clone for () { fn clone(&self) {} }

trait ToOwned {
    type Owned;
    pub fn to_owned(&self) -> Self::Owned;
}

impl<T: Clone> ToOwned for T {
    type Owned = T;
    fn to_owned(&self) -> T { Clone::clone(self) }
}

// ---- Calls. `S` is a signature, such as `fn(i32) -> bool`. The solver knows which functions and
// closures have these.

pub trait FnOnce<S> {}
pub trait FnMut<S>: FnOnce<S> {}
pub trait Fn<S>: FnMut<S> {}

impl<S, F: Fn<S>> Fn<S> for &F {}
impl<S, F: Fn<S>> FnMut<S> for &F {}
impl<S, F: Fn<S>> FnOnce<S> for &F {}
impl<S, F: FnMut<S>> FnMut<S> for &mut F {}
impl<S, F: FnMut<S>> FnOnce<S> for &mut F {}

// ---- Defaults

pub trait Default {
    pub fn default() -> Self;
}

impl<T: Integer> Default for T { fn default() -> T { 0 } }
impl<T: Float> Default for T { fn default() -> T { 0.0 } }
impl Default for bool { fn default() -> bool { false } }
impl Default for char { fn default() -> char { '\0' } }
impl Default for &str { fn default() -> Self { "" } }
impl Default for () { fn default() {} }

// ---- Conversions

trait From<T> {
    pub fn from(value: T) -> Self;
}

trait Into<T> {
    pub fn into(self) -> T;
}

impl<T> From<T> for T { fn from(value: T) -> T { value } }
impl<T, U: From<T>> Into<U> for T { fn into(self) -> U { U::from(self) } }

// ---- Comparisons

pub trait PartialEq<Right> {
    pub fn eq(&self, other: &Right) -> bool;
    pub fn ne(&self, other: &Right) -> bool { !PartialEq::eq(self, other) }
}

pub trait Eq: PartialEq {}

pub mod std {
    pub mod cmp {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Ordering { Less = -1, Equal = 0, Greater = 1 }
    }
}

use std::cmp::Ordering;

impl Ordering {
    pub const fn reverse(self) -> Ordering { match self { Self::Less => Self::Greater, Self::Equal => Self::Equal, Self::Greater => Self::Less } }
    pub const fn then(self, other: Ordering) -> Ordering { if self.is_eq() { other } else { self } }
    pub fn then_with<F: FnOnce() -> Ordering>(self, f: F) -> Ordering { if self.is_eq() { f() } else { self } }
    pub const fn is_eq(self) -> bool { matches!(self, Self::Equal) }
    pub const fn is_lt(self) -> bool { matches!(self, Self::Less) }
    pub const fn is_gt(self) -> bool { matches!(self, Self::Greater) }
    pub const fn is_ne(self) -> bool { !self.is_eq() }
    pub const fn is_le(self) -> bool { !self.is_gt() }
    pub const fn is_ge(self) -> bool { !self.is_lt() }
}

pub trait PartialOrd<Right>: PartialEq<Right> {
    pub fn partial_cmp(&self, other: &Right) -> Option<Ordering>;
    pub fn lt(&self, other: &Right) -> bool { matches!(PartialOrd::partial_cmp(self, other), Some(Ordering::Less)) }
    pub fn gt(&self, other: &Right) -> bool { matches!(PartialOrd::partial_cmp(self, other), Some(Ordering::Greater)) }
    pub fn le(&self, other: &Right) -> bool { matches!(PartialOrd::partial_cmp(self, other), Some(Ordering::Less | Ordering::Equal)) }
    pub fn ge(&self, other: &Right) -> bool { matches!(PartialOrd::partial_cmp(self, other), Some(Ordering::Greater | Ordering::Equal)) }
}

pub trait Ord: Eq + PartialOrd {
    pub fn cmp(&self, other: &Self) -> Ordering { PartialOrd::partial_cmp(self, other).unwrap() }
    pub fn max(self, other: Self) -> Self { if other < self { self } else { other } }
    pub fn min(self, other: Self) -> Self { if other < self { other } else { self } }
    pub fn clamp(self, low: Self, high: Self) -> Self {
        assert!(low <= high, "min > max");
        if self < low { low } else if self > high { high } else { self }
    }
}

impl<T: Scalar> PartialEq for T { fn eq(&self, other: &T) -> bool { *self == *other } }
impl<T: Scalar> PartialOrd for T {
    fn partial_cmp(&self, other: &T) -> Option<Ordering> {
        if *self < *other { return Some(Ordering::Less); }
        if *self > *other { Some(Ordering::Greater) } else if *self == *other { Some(Ordering::Equal) } else { None }
    }

    fn lt(&self, other: &T) -> bool { *self < *other }
    fn le(&self, other: &T) -> bool { *self <= *other }
    fn gt(&self, other: &T) -> bool { *self > *other }
    fn ge(&self, other: &T) -> bool { *self >= *other }
}
impl<T: Ordered> Eq for T {}
impl<T: Ordered> Ord for T {}

impl PartialEq for () { fn eq(&self, other: &()) -> bool { true } }
impl PartialOrd for () { fn partial_cmp(&self, other: &()) -> Option<Ordering> { Some(Ordering::Equal) } }
impl Eq for () {}
impl Ord for () {}

impl<A: PartialEq<B>, B> PartialEq<&B> for &A {
    fn eq(&self, other: &&B) -> bool { **self == **other }
}
impl<A: PartialEq<B>, B> PartialEq<&B> for &mut A {
    fn eq(&self, other: &&B) -> bool { **self == **other }
}
impl<A: PartialEq<B>, B> PartialEq<&mut B> for &A {
    fn eq(&self, other: &&mut B) -> bool { **self == **other }
}
impl<A: PartialEq<B>, B> PartialEq<&mut B> for &mut A {
    fn eq(&self, other: &&mut B) -> bool { **self == **other }
}

impl<A: PartialOrd<B>, B> PartialOrd<&B> for &A {
    fn partial_cmp(&self, other: &&B) -> Option<Ordering> { A::partial_cmp(*self, *other) }
    fn lt(&self, other: &&B) -> bool { **self < **other }
    fn le(&self, other: &&B) -> bool { **self <= **other }
    fn gt(&self, other: &&B) -> bool { **self > **other }
    fn ge(&self, other: &&B) -> bool { **self >= **other }
}
impl<A: PartialOrd<B>, B> PartialOrd<&mut B> for &mut A {
    fn partial_cmp(&self, other: &&mut B) -> Option<Ordering> { A::partial_cmp(*self, *other) }
}
impl<A: Eq> Eq for &A {}
impl<A: Eq> Eq for &mut A {}
impl<A: Ord> Ord for &A {}
impl<A: Ord> Ord for &mut A {}
