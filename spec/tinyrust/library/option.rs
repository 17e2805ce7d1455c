// Option.

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Option<T> { None, Some(T) }

use Option::{None, Some};

pub mod std { pub mod option { use Option; } }

impl<T> Option<T> {
    pub const fn is_some(&self) -> bool { matches!(self, Some(_)) }
    pub const fn is_none(&self) -> bool { matches!(self, None) }
    pub const fn as_ref(&self) -> Option<&T> { match self { Some(value) => Some(value), None => None } }
    pub const fn as_mut(&mut self) -> Option<&mut T> { match self { Some(value) => Some(value), None => None } }
    pub const fn take(&mut self) -> Option<T> { std::mem::replace(self, None) }
    pub const fn replace(&mut self, value: T) -> Option<T> { std::mem::replace(self, Some(value)) }

    pub const fn unwrap(self) -> T { self.expect("called `Option::unwrap()` on a `None` value") }
    pub const fn expect(self, message: &str) -> T { match self { Some(value) => value, None => panic_with(message) } }
    pub fn unwrap_or(self, default: T) -> T { match self { Some(value) => value, None => default } }
    pub fn unwrap_or_else<F: FnOnce() -> T>(self, f: F) -> T { match self { Some(value) => value, None => f() } }
    pub fn unwrap_or_default(self) -> T where T: Default { match self { Some(value) => value, None => T::default() } }

    pub fn is_some_and(self, f: impl FnOnce(T) -> bool) -> bool { self.map_or(false, f) }
    pub fn is_none_or(self, f: impl FnOnce(T) -> bool) -> bool { self.map_or(true, f) }
    pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> Option<U> { match self { Some(value) => Some(f(value)), None => None } }
    pub fn map_or<U, F: FnOnce(T) -> U>(self, default: U, f: F) -> U { match self { Some(value) => f(value), None => default } }

    pub fn map_or_else<U, D: FnOnce() -> U, F: FnOnce(T) -> U>(self, default: D, f: F) -> U {
        match self { Some(value) => f(value), None => default() }
    }

    pub fn and<U>(self, other: Option<U>) -> Option<U> { match self { Some(_) => other, None => None } }
    pub fn and_then<U, F: FnOnce(T) -> Option<U>>(self, f: F) -> Option<U> { match self { Some(value) => f(value), None => None } }
    pub fn or(self, other: Option<T>) -> Option<T> { if self.is_some() { self } else { other } }
    pub fn or_else<F: FnOnce() -> Option<T>>(self, f: F) -> Option<T> { if self.is_some() { self } else { f() } }
    pub fn xor(self, other: Option<T>) -> Option<T> { if self.is_some() && other.is_some() { None } else { self.or(other) } }
    pub fn filter<P: FnOnce(&T) -> bool>(self, keeps: P) -> Option<T> { if let Some(value) = self && keeps(&value) { Some(value) } else { None } }
    pub fn zip<U>(self, other: Option<U>) -> Option<(T, U)> { match (self, other) { (Some(a), Some(b)) => Some((a, b)), _ => None } }

    pub fn ok_or<E>(self, error: E) -> Result<T, E> { match self { Some(value) => Ok(value), None => Err(error) } }
    pub fn ok_or_else<E, F: FnOnce() -> E>(self, f: F) -> Result<T, E> { match self { Some(value) => Ok(value), None => Err(f()) } }

    pub fn insert(&mut self, value: T) -> &mut T {
        *self = Some(value);
        self.as_mut().unwrap()
    }

    pub fn get_or_insert(&mut self, value: T) -> &mut T {
        if self.is_none() { *self = Some(value); }
        self.as_mut().unwrap()
    }

    pub fn get_or_insert_with<F: FnOnce() -> T>(&mut self, f: F) -> &mut T {
        if self.is_none() { *self = Some(f()); }
        self.as_mut().unwrap()
    }

    pub fn as_deref(&self) -> Option<&T::Target> where T: Deref { match self { Some(value) => Some(T::deref(value)), None => None } }
    pub fn as_deref_mut(&mut self) -> Option<&mut T::Target> where T: Deref { match self { Some(value) => Some(T::deref_mut(value)), None => None } }

    pub fn iter(&self) -> Once<&T> { Once { item: self.as_ref() } }
    pub fn iter_mut(&mut self) -> Once<&mut T> { Once { item: self.as_mut() } }
}

impl<T> Option<&T> {
    pub fn copied(self) -> Option<T> where T: Copy { match self { Some(&value) => Some(value), None => None } }
    pub fn cloned(self) -> Option<T> where T: Clone { match self { Some(value) => Some(T::clone(value)), None => None } }
}

impl<T> Option<&mut T> {
    pub fn copied(self) -> Option<T> where T: Copy { match self { Some(&mut value) => Some(value), None => None } }
    pub fn cloned(self) -> Option<T> where T: Clone { match self { Some(value) => Some(T::clone(value)), None => None } }
}

impl<T> Option<Option<T>> { pub fn flatten(self) -> Option<T> { self.unwrap_or(None) } }

impl bool {
    pub fn then_some<T>(self, value: T) -> Option<T> { if self { Some(value) } else { None } }
    pub fn then<T, F: FnOnce() -> T>(self, f: F) -> Option<T> { if self { Some(f()) } else { None } }
}

impl<T> Default for Option<T> { fn default() -> Self { None } }
impl<T> From<T> for Option<T> { fn from(value: T) -> Self { Some(value) } }

// ---- As an iterator

#[derive(Clone)]
struct Once<T> { item: Option<T> }

impl<T> Iterator for Once<T> {
    type Item = T;
    fn has_next(&mut self) -> bool { self.item.is_some() }
    fn take_next(&mut self) -> T { self.item.take().unwrap() }
}

impl<T> DoubleEndedIterator for Once<T> { fn take_last(&mut self) -> T { self.take_next() } }
impl<T> ExactSizeIterator for Once<T> { fn len(&self) -> usize { self.item.is_some() as usize } }
impl<T> Debug for Once<T> { fn fmt(&self) = unsupported; }

impl<T> IntoIterator for Option<T> {
    type IntoIter = Once<T>;
    fn into_iter(self) -> Once<T> { Once { item: self } }
}

impl<'a, T> IntoIterator for &'a Option<T> {
    type IntoIter = Once<&'a T>;
    fn into_iter(self) -> Once<&'a T> { self.iter() }
}

impl<'a, T> IntoIterator for &'a mut Option<T> {
    type IntoIter = Once<&'a mut T>;
    fn into_iter(self) -> Once<&'a mut T> { self.iter_mut() }
}
