// HashSet: a HashMap whose values are `()`.

pub mod std { pub mod collections { pub struct HashSet<T> { map: HashMap<T, ()> } } }

use std::collections::HashSet;

impl<T> HashSet<T> {
    pub fn new() -> Self { HashSet { map: HashMap::new() } }
    pub fn with_capacity(capacity: usize) -> Self { HashSet { map: HashMap::with_capacity(capacity) } }
    pub fn len(&self) -> usize { self.map.len() }
    pub fn is_empty(&self) -> bool { self.map.is_empty() }
    pub fn clear(&mut self) { self.map.clear() }
    pub fn iter(&self) -> Keys<Iter<'_, Pair<T, ()>>> { self.map.keys() }
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut keeps: F) { self.map.retain(|value, _| keeps(value)) }
}

impl<T: Hash + Eq> HashSet<T> {
    pub fn insert(&mut self, value: T) -> bool { self.map.insert(value, ()).is_none() }
    pub fn contains<Q: Hash + Eq>(&self, value: &Q) -> bool where T: Borrow<Q> { self.map.contains_key::<Q>(value) }
    pub fn remove<Q: Hash + Eq>(&mut self, value: &Q) -> bool where T: Borrow<Q> { self.map.remove::<Q>(value).is_some() }

    pub fn is_subset(&self, other: &Self) -> bool { self.those_in(other, false).is_empty() }
    pub fn is_superset(&self, other: &Self) -> bool { other.is_subset(self) }
    pub fn is_disjoint(&self, other: &Self) -> bool { self.those_in(other, true).is_empty() }

    pub fn intersection<'a>(&'a self, other: &'a Self) -> Chosen<'a, T> { chosen(self.those_in(other, true), Vec::new()) }
    pub fn difference<'a>(&'a self, other: &'a Self) -> Chosen<'a, T> { chosen(self.those_in(other, false), Vec::new()) }
    pub fn union<'a>(&'a self, other: &'a Self) -> Chosen<'a, T> { chosen(self.iter().collect(), other.those_in(self, false)) }
    pub fn symmetric_difference<'a>(&'a self, other: &'a Self) -> Chosen<'a, T> { chosen(self.those_in(other, false), other.those_in(self, false)) }

    // Those that are in `other`, or those that are not.
    fn those_in(&self, other: &Self, is_in: bool) -> Vec<&T> { self.iter().filter(|value| other.contains::<T>(*value) == is_in).collect() }

    pub fn extend<I: IntoIterator>(&mut self, items: I) where I::IntoIter: Iterator, Self: Extend<I::IntoIter::Item> {
        for item in items.into_iter() { self.add_item(item); }
    }
}

// ---- What two sets give

struct Chosen<'a, T> { rest: IntoIter<&'a T> }

fn chosen<'a, T>(mut first: Vec<&'a T>, mut second: Vec<&'a T>) -> Chosen<'a, T> {
    first.append(&mut second);
    Chosen { rest: first.into_iter() }
}

impl<'a, T> Iterator for Chosen<'a, T> {
    type Item = &'a T;
    fn has_next(&mut self) -> bool { self.rest.has_next() }
    fn take_next(&mut self) -> &'a T { self.rest.take_next() }
}

impl<T> Clone for Chosen<T> { fn clone(&self) -> Self { Chosen { rest: self.rest.clone() } } }
impl<T> Debug for Chosen<T> { fn fmt(&self) = unsupported; }

// ---- Traits

impl<T> Default for HashSet<T> { fn default() -> Self { HashSet::new() } }
impl<T: Clone> Clone for HashSet<T> { fn clone(&self) -> Self { HashSet { map: self.map.clone() } } }
impl<T: Hash + Eq, N> From<[T; N]> for HashSet<T> { fn from(values: [T; N]) -> Self { values.into_iter().collect() } }
impl<T: Hash + Eq> Extend<T> for HashSet<T> { fn add_item(&mut self, item: T) { self.insert(item); } }
impl<T: Hash + Eq + Copy> Extend<&T> for HashSet<T> { fn add_item(&mut self, item: &T) { self.insert(*item); } }
impl<T: Hash + Eq> PartialEq for HashSet<T> { fn eq(&self, other: &Self) -> bool { self.map == other.map } }
impl<T: Hash + Eq> Eq for HashSet<T> {}

impl<T: Hash + Eq> FromIterator<T> for HashSet<T> {
    fn empty() -> Self { HashSet::new() }
    fn gather(&mut self, item: T) { self.insert(item); }
}

impl<T: Debug> Debug for HashSet<T> {
    fn fmt(&self) {
        debug_open("{");
        for value in self { debug_item(); Debug::fmt(value); }
        debug_close("}")
    }
}

impl<T> IntoIterator for HashSet<T> {
    type IntoIter = Keys<IntoIter<Pair<T, ()>>>;
    fn into_iter(self) -> Keys<IntoIter<Pair<T, ()>>> { self.map.into_keys() }
}

impl<'a, T> IntoIterator for &'a HashSet<T> {
    type IntoIter = Keys<Iter<'a, Pair<T, ()>>>;
    fn into_iter(self) -> Keys<Iter<'a, Pair<T, ()>>> { self.iter() }
}
