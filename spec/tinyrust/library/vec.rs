// Vec.

// Room on the heap for elements, which knows neither how many it has nor which are set. Its field
// only tells the compiler that it is covariant.
struct Buffer<T> { element: fn() -> T }

impl<T> Buffer<T> {
    const fn none() -> Buffer<T> = buffer_none;
    fn new(capacity: usize) -> Buffer<T> = buffer_new;
    fn free(&self) = buffer_free;
    const fn view<'a>(&self, length: usize) -> &'a mut [T] = buffer_slice;

    fn drop_elements(&self, start: usize, end: usize) {
        if !needs_drop::<T>() { return; }
        for at in start..end { drop_in_place(&mut self.view(end)[at]); }
    }
}

pub struct Vec<T> { buffer: Buffer<T>, length: usize, capacity: usize }

pub mod std { pub mod vec { use Vec; } }

// `vec![]`, `vec![a, b]` and `vec![a; n]`
const fn vec_empty<T>() -> Vec<T> { Vec::new() }

fn vec_of<T, N>(mut array: [T; N]) -> Vec<T> {
    let mut vec = Vec::with_capacity(array.len());
    for at in 0..vec.capacity { vec.push(move_out(&mut array[at])); }
    forget(array);
    vec
}

fn vec_repeating<T: Clone>(value: T, length: usize) -> Vec<T> {
    let mut vec = Vec::with_capacity(length);
    vec.resize(length, value);
    vec
}

impl<T> Vec<T> {
    pub const fn new() -> Vec<T> { Vec { buffer: Buffer::none(), length: 0, capacity: 0 } }
    pub const fn len(&self) -> usize { self.length }
    pub const fn is_empty(&self) -> bool { self.length == 0 }
    pub const fn as_slice(&self) -> &[T] { self.buffer.view(self.length) }
    pub const fn as_mut_slice(&mut self) -> &mut [T] { self.buffer.view(self.length) }

    // `vec[at]`
    fn element(&self, at: usize) -> &T = vec_element;
    fn element_mut(&mut self, at: usize) -> &mut T = vec_element;

    pub fn with_capacity(capacity: usize) -> Vec<T> {
        if capacity == 0 { Vec::new() } else { Vec { buffer: Buffer::new(capacity), length: 0, capacity } }
    }

    pub fn reserve(&mut self, extra: usize) {
        if extra <= self.capacity - self.length { return; }
        let capacity = (self.length + extra).max(2 * self.capacity).max(4);
        let buffer = Buffer::new(capacity);
        let (from, to) = (self.buffer.view(self.length), buffer.view(self.length));
        for at in 0..self.length { move_in(&mut to[at], move_out(&mut from[at])); }
        if self.capacity > 0 { self.buffer.free(); }
        self.buffer = buffer;
        self.capacity = capacity;
    }

    pub fn push(&mut self, value: T) {
        if self.length == self.capacity { self.reserve(1); }
        let at = self.length;
        self.length += 1;
        move_in(&mut self[at], value);
    }

    pub fn pop(&mut self) -> Option<T> {
        if self.length == 0 { return None; }
        let last = self.length - 1;
        let value = move_out(&mut self[last]);
        self.length = last;
        Some(value)
    }

    pub fn insert(&mut self, at: usize, value: T) {
        assert!(at <= self.length, "insertion index (is {at}) should be <= len (is {})", self.length);
        self.reserve(1);
        self.length += 1;
        let all = self.buffer.view(self.length);
        for to in (at + 1..self.length).rev() {
            let moved = move_out(&mut all[to - 1]);
            move_in(&mut all[to], moved);
        }
        move_in(&mut all[at], value);
    }

    pub fn remove(&mut self, at: usize) -> T {
        assert!(at < self.length, "removal index (is {at}) should be < len (is {})", self.length);
        let all = self.buffer.view(self.length);
        let value = move_out(&mut all[at]);
        self.length -= 1;
        for to in at..self.length {
            let moved = move_out(&mut all[to + 1]);
            move_in(&mut all[to], moved);
        }
        value
    }

    pub fn swap_remove(&mut self, at: usize) -> T {
        assert!(at < self.length, "swap_remove index (is {at}) should be < len (is {})", self.length);
        let last = self.length - 1;
        self.swap(at, last);
        self.remove(last)
    }

    pub fn truncate(&mut self, length: usize) {
        if length >= self.length { return; }
        self.buffer.drop_elements(length, self.length);
        self.length = length;
    }

    pub fn clear(&mut self) { self.truncate(0) }

    pub fn resize(&mut self, length: usize, value: T) where T: Clone {
        self.truncate(length);
        while self.length + 1 < length { self.push(value.clone()); }
        if self.length < length { self.push(value); }
    }

    pub fn resize_with<F: FnMut() -> T>(&mut self, length: usize, mut make: F) {
        self.truncate(length);
        while self.length < length { self.push(make()); }
    }

    pub fn split_off(&mut self, at: usize) -> Vec<T> {
        assert!(at <= self.length, "`at` split index (is {at}) should be <= len (is {})", self.length);
        let mut rest = Vec::with_capacity(self.length - at);
        for from in at..self.length { rest.push(move_out(&mut self[from])); }
        self.length = at;
        rest
    }

    pub fn append(&mut self, other: &mut Vec<T>) { for value in other.split_off(0) { self.push(value); } }
    pub fn extend_from_slice(&mut self, other: &[T]) where T: Clone { for value in other { self.push(T::clone(value)); } }

    pub fn extend<I: IntoIterator>(&mut self, items: I) where I::IntoIter: Iterator, Self: Extend<I::IntoIter::Item> {
        for item in items.into_iter() { self.add_item(item); }
    }

    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut keeps: F) {
        for value in self.split_off(0) { if keeps(&value) { self.push(value); } }
    }

    pub fn retain_mut<F: FnMut(&mut T) -> bool>(&mut self, mut keeps: F) {
        for mut value in self.split_off(0) { if keeps(&mut value) { self.push(value); } }
    }

    pub fn dedup_by<F: FnMut(&mut T, &mut T) -> bool>(&mut self, mut repeats: F) {
        for mut value in self.split_off(0) {
            if self.is_empty() || !repeats(&mut value, self.last_mut().unwrap()) { self.push(value); }
        }
    }

    pub fn dedup_by_key<K: PartialEq, F: FnMut(&mut T) -> K>(&mut self, mut key: F) { self.dedup_by(|a, b| key(a) == key(b)) }

    pub fn drain<R: Bounds>(&mut self, range: R) -> Drain<'_, T> {
        let (start, end) = checked_ends(&range, self.length);
        let mut after = self.split_off(end);
        let taken = self.split_off(start).into_iter();
        self.append(&mut after);
        Drain { taken, source: self }
    }

    pub fn dedup(&mut self) where T: PartialEq {
        for value in self.split_off(0) { if self.is_empty() || value != self[self.length - 1] { self.push(value); } }
    }
}

// ---- Traits

impl<T> Drop for Vec<T> {
    fn drop(&mut self) {
        self.buffer.drop_elements(0, self.length);
        if self.capacity > 0 { self.buffer.free(); }
    }
}

impl<T> Deref for Vec<T> {
    type Target = [T];
    fn deref(&self) -> &[T] { self.buffer.view(self.length) }
    fn deref_mut(&mut self) -> &mut [T] { self.buffer.view(self.length) }
}

trait Extend<I> { fn add_item(&mut self, item: I); }
impl<T> Extend<T> for Vec<T> { fn add_item(&mut self, item: T) { self.push(item) } }
impl<T: Copy> Extend<&T> for Vec<T> { fn add_item(&mut self, item: &T) { self.push(*item) } }

impl<T> FromIterator<T> for Vec<T> {
    fn empty() -> Vec<T> { Vec::new() }
    fn gather(&mut self, item: T) { self.push(item) }
}

impl<T> Default for Vec<T> { fn default() -> Self { Vec::new() } }
impl<T: Clone> Clone for Vec<T> { fn clone(&self) -> Self { self.to_vec() } }
impl<T: Debug> Debug for Vec<T> { fn fmt(&self) { Debug::fmt(self.as_slice()) } }
impl<T, N> From<[T; N]> for Vec<T> { fn from(array: [T; N]) -> Self { vec_of(array) } }
impl<T: Clone> From<&[T]> for Vec<T> { fn from(slice: &[T]) -> Self { slice.to_vec() } }
impl From<&str> for Vec<u8> { fn from(text: &str) -> Self { text.as_bytes().to_vec() } }
impl From<String> for Vec<u8> { fn from(text: String) -> Self { text.into_bytes() } }

impl<T: PartialEq<U>, U> PartialEq<Vec<U>> for Vec<T> { fn eq(&self, other: &Vec<U>) -> bool { self.equals(other) } }
impl<T: PartialEq<U>, U> PartialEq<[U]> for Vec<T> { fn eq(&self, other: &[U]) -> bool { self.equals(other) } }
impl<T: PartialEq<U>, U> PartialEq<&[U]> for Vec<T> { fn eq(&self, other: &&[U]) -> bool { self.equals(other) } }
impl<T: PartialEq<U>, U> PartialEq<&mut [U]> for Vec<T> { fn eq(&self, other: &&mut [U]) -> bool { self.equals(other) } }
impl<T: PartialEq<U>, U, N> PartialEq<[U; N]> for Vec<T> { fn eq(&self, other: &[U; N]) -> bool { self.equals(other) } }
impl<T: PartialEq<U>, U, N> PartialEq<&[U; N]> for Vec<T> { fn eq(&self, other: &&[U; N]) -> bool { self.equals(*other) } }
impl<T: PartialOrd> PartialOrd for Vec<T> { fn partial_cmp(&self, other: &Self) -> Option<Ordering> { self.order(other) } }
impl<T: Eq> Eq for Vec<T> {}
impl<T: Ord> Ord for Vec<T> {}

// ---- Iterators

// The elements before `next` have been taken.
struct IntoIter<T> { rest: Vec<T>, next: usize }

impl<T> Drop for IntoIter<T> {
    fn drop(&mut self) {
        self.rest.buffer.drop_elements(self.next, self.rest.length);
        self.rest.length = 0;
    }
}

impl<T> Iterator for IntoIter<T> {
    type Item = T;
    fn has_next(&mut self) -> bool { self.next < self.rest.length }

    fn take_next(&mut self) -> T {
        let item = move_out(&mut self.rest[self.next]);
        self.next += 1;
        item
    }
}

impl<T> DoubleEndedIterator for IntoIter<T> { fn take_last(&mut self) -> T { self.rest.remove(self.rest.length - 1) } }
impl<T> ExactSizeIterator for IntoIter<T> { fn len(&self) -> usize { self.rest.length - self.next } }
impl<T: Clone> Clone for IntoIter<T> { fn clone(&self) -> Self { self.rest[self.next..].to_vec().into_iter() } }
impl<T> Debug for IntoIter<T> { fn fmt(&self) = unsupported; }

impl<T> IntoIterator for Vec<T> {
    type IntoIter = IntoIter<T>;
    fn into_iter(self) -> IntoIter<T> { IntoIter { rest: self, next: 0 } }
}

impl<'a, T> IntoIterator for &'a Vec<T> {
    type IntoIter = Iter<'a, T>;
    fn into_iter(self) -> Iter<'a, T> { self.iter() }
}

impl<'a, T> IntoIterator for &'a mut Vec<T> {
    type IntoIter = IterMut<'a, T>;
    fn into_iter(self) -> IterMut<'a, T> { self.iter_mut() }
}

// The elements have left the Vec already. As in Rust, that stays borrowed until this is dropped.
struct Drain<'a, T> { taken: IntoIter<T>, source: &'a Vec<T> }

impl<T> Drop for Drain<T> { fn drop(&mut self) {} }

impl<T> Iterator for Drain<T> {
    type Item = T;
    fn has_next(&mut self) -> bool { self.taken.has_next() }
    fn take_next(&mut self) -> T { self.taken.take_next() }
}

impl<T> DoubleEndedIterator for Drain<T> { fn take_last(&mut self) -> T { self.taken.take_last() } }
impl<T> ExactSizeIterator for Drain<T> { fn len(&self) -> usize { self.taken.len() } }
impl<T> Debug for Drain<T> { fn fmt(&self) = unsupported; }

// ---- One Vec of a slice's

impl<T: Clone> [Vec<T>] {
    pub fn concat(&self) -> Vec<T> {
        let mut all = Vec::new();
        for part in self { all.extend_from_slice(part); }
        all
    }
}
