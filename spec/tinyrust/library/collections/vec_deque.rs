// VecDeque. Its elements are those that a Vec's IntoIter has left, so there may be room at both ends.

pub mod std { pub mod collections { pub struct VecDeque<T> { items: IntoIter<T> } } }

use std::collections::VecDeque;

impl<T> VecDeque<T> {
    fn slice(&self) -> &[T] { &self.items.rest[self.items.next..] }

    fn slice_mut(&mut self) -> &mut [T] {
        let start = self.items.next;
        &mut self.items.rest[start..]
    }

    // Moves the elements to the middle of a new block, about twice their size.
    fn make_room(&mut self) {
        let gap = self.len() / 2 + 2;
        let mut rest = Vec::with_capacity(self.len() + 2 * gap);
        rest.length = gap;
        while self.items.has_next() { rest.push(self.items.take_next()); }
        self.items = IntoIter { rest, next: gap };
    }

    pub const fn new() -> Self { VecDeque { items: IntoIter { rest: Vec::new(), next: 0 } } }
    pub fn with_capacity(capacity: usize) -> Self { VecDeque { items: Vec::with_capacity(capacity).into_iter() } }
    pub fn len(&self) -> usize { self.items.len() }
    pub fn is_empty(&self) -> bool { self.len() == 0 }
    pub fn clear(&mut self) { *self = VecDeque::new() }
    pub fn pop_front(&mut self) -> Option<T> { self.items.next() }
    pub fn pop_back(&mut self) -> Option<T> { self.items.next_back() }

    pub fn push_back(&mut self, value: T) {
        if self.items.rest.length == self.items.rest.capacity { self.make_room(); }
        self.items.rest.push(value);
    }

    pub fn push_front(&mut self, value: T) {
        if self.items.next == 0 { self.make_room(); }
        self.items.next -= 1;
        move_in(&mut self.slice_mut()[0], value);
    }

    // `queue[at]`
    fn element(&self, at: usize) -> &T { self.get(at).expect("Out of bounds access") }
    fn element_mut(&mut self, at: usize) -> &mut T { self.get_mut(at).expect("Out of bounds access") }

    pub fn get(&self, at: usize) -> Option<&T> { self.slice().get(at) }
    pub fn get_mut(&mut self, at: usize) -> Option<&mut T> { self.slice_mut().get_mut(at) }
    pub fn front(&self) -> Option<&T> { self.slice().first() }
    pub fn front_mut(&mut self) -> Option<&mut T> { self.slice_mut().first_mut() }
    pub fn back(&self) -> Option<&T> { self.slice().last() }
    pub fn back_mut(&mut self) -> Option<&mut T> { self.slice_mut().last_mut() }
    pub fn contains(&self, value: &T) -> bool where T: PartialEq { self.slice().contains(value) }
    pub fn iter(&self) -> Iter<'_, T> { self.slice().iter() }
    pub fn iter_mut(&mut self) -> IterMut<'_, T> { self.slice_mut().iter_mut() }
    pub fn make_contiguous(&mut self) -> &mut [T] { self.slice_mut() }

    pub fn extend<I: IntoIterator>(&mut self, items: I) where I::IntoIter: Iterator, Self: Extend<I::IntoIter::Item> {
        for item in items.into_iter() { self.add_item(item); }
    }
}

// ---- Traits

impl<T> Default for VecDeque<T> { fn default() -> Self { VecDeque::new() } }
impl<T: Clone> Clone for VecDeque<T> { fn clone(&self) -> Self { VecDeque { items: self.items.clone() } } }
impl<T: Debug> Debug for VecDeque<T> { fn fmt(&self) { Debug::fmt(self.slice()) } }
impl<T: Hash> Hash for VecDeque<T> { fn digest(&self) -> u32 { Hash::digest(self.slice()) } }
impl<T, N> From<[T; N]> for VecDeque<T> { fn from(array: [T; N]) -> Self { VecDeque { items: vec_of(array).into_iter() } } }
impl<T> From<Vec<T>> for VecDeque<T> { fn from(vec: Vec<T>) -> Self { VecDeque { items: vec.into_iter() } } }
impl<T> From<VecDeque<T>> for Vec<T> { fn from(queue: VecDeque<T>) -> Self { queue.items.collect() } }
impl<T> Extend<T> for VecDeque<T> { fn add_item(&mut self, item: T) { self.push_back(item) } }
impl<T: Copy> Extend<&T> for VecDeque<T> { fn add_item(&mut self, item: &T) { self.push_back(*item) } }

impl<T> FromIterator<T> for VecDeque<T> {
    fn empty() -> Self { VecDeque::new() }
    fn gather(&mut self, item: T) { self.push_back(item) }
}

impl<T: PartialEq> PartialEq for VecDeque<T> { fn eq(&self, other: &Self) -> bool { self.slice().equals(other.slice()) } }
impl<T: PartialEq<U>, U> PartialEq<Vec<U>> for VecDeque<T> { fn eq(&self, other: &Vec<U>) -> bool { self.slice().equals(other) } }
impl<T: PartialEq<U>, U> PartialEq<&[U]> for VecDeque<T> { fn eq(&self, other: &&[U]) -> bool { self.slice().equals(other) } }
impl<T: PartialEq<U>, U, N> PartialEq<[U; N]> for VecDeque<T> { fn eq(&self, other: &[U; N]) -> bool { self.slice().equals(other) } }
impl<T: PartialEq<U>, U, N> PartialEq<&[U; N]> for VecDeque<T> { fn eq(&self, other: &&[U; N]) -> bool { self.slice().equals(*other) } }
impl<T: PartialOrd> PartialOrd for VecDeque<T> { fn partial_cmp(&self, other: &Self) -> Option<Ordering> { self.slice().order(other.slice()) } }
impl<T: Eq> Eq for VecDeque<T> {}
impl<T: Ord> Ord for VecDeque<T> {}

impl<T> IntoIterator for VecDeque<T> {
    type IntoIter = IntoIter<T>;
    fn into_iter(self) -> IntoIter<T> { self.items }
}

impl<'a, T> IntoIterator for &'a VecDeque<T> {
    type IntoIter = Iter<'a, T>;
    fn into_iter(self) -> Iter<'a, T> { self.iter() }
}

impl<'a, T> IntoIterator for &'a mut VecDeque<T> {
    type IntoIter = IterMut<'a, T>;
    fn into_iter(self) -> IterMut<'a, T> { self.iter_mut() }
}
