// Slices: the methods that arrays and Vec have too.

// A reference for any lifetime. The caller sees to it that no two are to the same place.
const fn detach<'a, 'b, T>(place: &'a mut T) -> &'b mut T = cast;

impl<T> [T] {
    pub const fn len(&self) -> usize = slice_length;
    pub const fn is_empty(&self) -> bool { self.len() == 0 }

    const fn cut(&self, start: usize, length: usize) -> &[T] = slice_part;
    const fn cut_mut<'a>(&mut self, start: usize, length: usize) -> &'a mut [T] = slice_part;

    // `slice[range]`
    fn part<R: Bounds>(&self, range: R) -> &[T] {
        let (start, end) = checked_ends(&range, self.len());
        self.cut(start, end - start)
    }

    fn part_mut<R: Bounds>(&mut self, range: R) -> &mut [T] {
        let (start, end) = checked_ends(&range, self.len());
        self.cut_mut(start, end - start)
    }

    pub fn get<I: Index<T, Found>, Found>(&self, index: I) -> Option<&Found> { index.find(self) }
    pub fn get_mut<I: Index<T, Found>, Found>(&mut self, index: I) -> Option<&mut Found> { index.find_mut(self) }
    pub const fn first(&self) -> Option<&T> { if let [first, ..] = self { Some(first) } else { None } }
    pub const fn last(&self) -> Option<&T> { if let [.., last] = self { Some(last) } else { None } }
    pub const fn first_mut(&mut self) -> Option<&mut T> { if let [first, ..] = self { Some(first) } else { None } }
    pub const fn last_mut(&mut self) -> Option<&mut T> { if let [.., last] = self { Some(last) } else { None } }
    pub const fn split_first(&self) -> Option<(&T, &[T])> { if let [first, rest @ ..] = self { Some((first, rest)) } else { None } }
    pub const fn split_last(&self) -> Option<(&T, &[T])> { if let [rest @ .., last] = self { Some((last, rest)) } else { None } }

    pub const fn split_at(&self, at: usize) -> (&[T], &[T]) {
        assert!(at <= self.len(), "mid > len");
        (self.cut(0, at), self.cut(at, self.len() - at))
    }

    pub const fn split_at_mut(&mut self, at: usize) -> (&mut [T], &mut [T]) {
        assert!(at <= self.len(), "mid > len");
        (self.cut_mut(0, at), self.cut_mut(at, self.len() - at))
    }

    pub fn iter(&self) -> Iter<'_, T> { Iter { slice: self, next: 0, end: self.len() } }
    pub fn iter_mut(&mut self) -> IterMut<'_, T> { IterMut { next: 0, end: self.len(), slice: self } }

    pub const fn swap(&mut self, a: usize, b: usize) {
        let _ = self[a];
        if a != b { std::mem::swap(detach(&mut self[a]), &mut self[b]) }
    }

    pub const fn reverse(&mut self) {
        let mut at = 0;
        while at < self.len() / 2 {
            self.swap(at, self.len() - 1 - at);
            at += 1;
        }
    }

    pub fn rotate_left(&mut self, count: usize) {
        let (front, back) = self.split_at_mut(count);
        front.reverse();
        back.reverse();
        self.reverse();
    }

    pub fn rotate_right(&mut self, count: usize) {
        assert!(count <= self.len(), "assertion failed: k <= self.len()");
        self.rotate_left(self.len() - count)
    }

    pub fn contains(&self, wanted: &T) -> bool where T: PartialEq {
        for element in self { if *element == *wanted { return true; } }
        false
    }

    pub fn starts_with(&self, start: &[T]) -> bool where T: PartialEq { start.len() <= self.len() && self.cut(0, start.len()).equals(start) }
    pub fn ends_with(&self, end: &[T]) -> bool where T: PartialEq { end.len() <= self.len() && self.cut(self.len() - end.len(), end.len()).equals(end) }

    pub fn fill(&mut self, value: T) where T: Clone {
        let [rest @ .., last] = self else { return };
        for element in rest { *element = value.clone(); }
        *last = value;
    }

    pub fn clone_from_slice(&mut self, source: &[T]) where T: Clone {
        assert!(self.len() == source.len(), "destination and source slices have different lengths");
        for at in 0..self.len() { self[at] = source[at].clone(); }
    }

    pub fn copy_from_slice(&mut self, source: &[T]) where T: Copy { self.clone_from_slice(source) }

    pub fn to_vec(&self) -> Vec<T> where T: Clone {
        let mut copy = Vec::with_capacity(self.len());
        copy.extend_from_slice(self);
        copy
    }

    pub fn repeat(&self, count: usize) -> Vec<T> where T: Copy {
        let mut all = Vec::with_capacity(self.len() * count);
        while all.len() < self.len() * count { all.extend_from_slice(self); }
        all
    }

    pub fn chunks(&self, size: usize) -> Chunks<'_, T> {
        assert!(size != 0, "chunk size must be non-zero");
        Chunks { rest: self, size }
    }

    pub fn windows(&self, size: usize) -> Windows<'_, T> {
        assert!(size != 0, "window size must be non-zero");
        Windows { rest: self, size }
    }

    fn equals<U>(&self, other: &[U]) -> bool where T: PartialEq<U> {
        if self.len() != other.len() { return false; }
        for at in 0..self.len() { if self[at] != other[at] { return false; } }
        true
    }

    fn order(&self, other: &[T]) -> Option<Ordering> where T: PartialOrd {
        for at in 0..self.len().min(other.len()) {
            if self[at] != other[at] { return T::partial_cmp(&self[at], &other[at]); }
        }
        Some(self.len().cmp(&other.len()))
    }
}

// ---- What a slice can be indexed by

trait Bounds {
    fn ends(&self, length: usize) -> (usize, usize);
}

impl Bounds for Range<usize> { fn ends(&self, length: usize) -> (usize, usize) { (self.start, self.end) } }
impl Bounds for RangeFrom<usize> { fn ends(&self, length: usize) -> (usize, usize) { (self.start, length) } }
impl Bounds for RangeTo<usize> { fn ends(&self, length: usize) -> (usize, usize) { (0, self.end) } }
impl Bounds for RangeFull { fn ends(&self, length: usize) -> (usize, usize) { (0, length) } }
impl Bounds for RangeToInclusive<usize> { fn ends(&self, length: usize) -> (usize, usize) { (0, self.end.saturating_add(1)) } }

impl Bounds for RangeInclusive<usize> {
    fn ends(&self, length: usize) -> (usize, usize) { (self.start + self.is_done as usize, self.end.saturating_add(1)) }
}

fn checked_ends<R: Bounds>(range: &R, length: usize) -> (usize, usize) {
    let (start, end) = range.ends(length);
    assert!(start <= length, "range start index {start} out of range for slice of length {length}");
    assert!(end <= length, "range end index {end} out of range for slice of length {length}");
    assert!(start <= end, "slice index starts at {start} but ends at {end}");
    (start, end)
}

// What picks a `Found`, an element or a slice, out of a slice of T.
trait Index<T, Found> {
    fn find<'a>(self, slice: &'a [T]) -> Option<&'a Found>;
    fn find_mut<'a>(self, slice: &'a mut [T]) -> Option<&'a mut Found>;
}

impl<T> Index<T, T> for usize {
    fn find<'a>(self, slice: &'a [T]) -> Option<&'a T> { if self < slice.len() { Some(&slice[self]) } else { None } }
    fn find_mut<'a>(self, slice: &'a mut [T]) -> Option<&'a mut T> { if self < slice.len() { Some(&mut slice[self]) } else { None } }
}

impl<R: Bounds, T> Index<T, [T]> for R {
    fn find<'a>(self, slice: &'a [T]) -> Option<&'a [T]> {
        let (start, end) = self.ends(slice.len());
        if start <= end && end <= slice.len() { Some(slice.cut(start, end - start)) } else { None }
    }

    fn find_mut<'a>(self, slice: &'a mut [T]) -> Option<&'a mut [T]> {
        let (start, end) = self.ends(slice.len());
        if start <= end && end <= slice.len() { Some(slice.cut_mut(start, end - start)) } else { None }
    }
}

// ---- Traits

impl<T: PartialEq<U>, U> PartialEq<[U]> for [T] { fn eq(&self, other: &[U]) -> bool { self.equals(other) } }
impl<T: PartialEq<U>, U, N> PartialEq<[U; N]> for [T] { fn eq(&self, other: &[U; N]) -> bool { self.equals(other) } }
impl<T: PartialEq<U>, U, N> PartialEq<[U; N]> for &[T] { fn eq(&self, other: &[U; N]) -> bool { self.equals(other) } }
impl<T: PartialEq<U>, U, N> PartialEq<[U; N]> for &mut [T] { fn eq(&self, other: &[U; N]) -> bool { self.equals(other) } }
impl<T: PartialEq<U>, U> PartialEq<Vec<U>> for [T] { fn eq(&self, other: &Vec<U>) -> bool { self.equals(other) } }
impl<T: PartialEq<U>, U> PartialEq<Vec<U>> for &[T] { fn eq(&self, other: &Vec<U>) -> bool { self.equals(other) } }
impl<T: PartialEq<U>, U> PartialEq<Vec<U>> for &mut [T] { fn eq(&self, other: &Vec<U>) -> bool { self.equals(other) } }
impl<T: PartialOrd> PartialOrd for [T] { fn partial_cmp(&self, other: &[T]) -> Option<Ordering> { self.order(other) } }
impl<T: Eq> Eq for [T] {}
impl<T: Ord> Ord for [T] {}

impl<T: Clone> ToOwned for [T] {
    type Owned = Vec<T>;
    fn to_owned(&self) -> Vec<T> { self.to_vec() }
}

impl<T: Debug> Debug for [T] {
    fn fmt(&self) {
        debug_open("[");
        for at in 0..self.len() {
            debug_item();
            Debug::fmt(&self[at]);
        }
        debug_close("]")
    }
}

// ---- Iterators

struct Iter<'a, T> { slice: &'a [T], next: usize, end: usize }

impl<'a, T> Iterator for Iter<'a, T> {
    type Item = &'a T;
    fn has_next(&mut self) -> bool { self.next < self.end }

    fn take_next(&mut self) -> &'a T {
        let item = &self.slice[self.next];
        self.next += 1;
        item
    }
}

impl<'a, T> DoubleEndedIterator for Iter<'a, T> {
    fn take_last(&mut self) -> &'a T {
        self.end -= 1;
        &self.slice[self.end]
    }
}

impl<T> ExactSizeIterator for Iter<T> { fn len(&self) -> usize { self.end - self.next } }
impl<T> Clone for Iter<T> { fn clone(&self) -> Self { Iter { ..*self } } }
impl<T> Debug for Iter<T> { fn fmt(&self) = unsupported; }

struct IterMut<'a, T> { slice: &'a mut [T], next: usize, end: usize }

impl<'a, T> Iterator for IterMut<'a, T> {
    type Item = &'a mut T;
    fn has_next(&mut self) -> bool { self.next < self.end }

    fn take_next(&mut self) -> &'a mut T {
        let item = detach(&mut self.slice[self.next]);
        self.next += 1;
        item
    }
}

impl<'a, T> DoubleEndedIterator for IterMut<'a, T> {
    fn take_last(&mut self) -> &'a mut T {
        self.end -= 1;
        detach(&mut self.slice[self.end])
    }
}

impl<T> ExactSizeIterator for IterMut<T> { fn len(&self) -> usize { self.end - self.next } }
impl<T> Debug for IterMut<T> { fn fmt(&self) = unsupported; }

impl<'a, T> IntoIterator for &'a [T] {
    type IntoIter = Iter<'a, T>;
    fn into_iter(self) -> Iter<'a, T> { self.iter() }
}

impl<'a, T> IntoIterator for &'a mut [T] {
    type IntoIter = IterMut<'a, T>;
    fn into_iter(self) -> IterMut<'a, T> { self.iter_mut() }
}

struct Chunks<'a, T> { rest: &'a [T], size: usize }

impl<'a, T> Iterator for Chunks<'a, T> {
    type Item = &'a [T];
    fn has_next(&mut self) -> bool { !self.rest.is_empty() }

    fn take_next(&mut self) -> &'a [T] {
        let (chunk, rest) = self.rest.split_at(self.size.min(self.rest.len()));
        self.rest = rest;
        chunk
    }
}

impl<'a, T> DoubleEndedIterator for Chunks<'a, T> {
    fn take_last(&mut self) -> &'a [T] {
        let (rest, chunk) = self.rest.split_at((self.rest.len() - 1) / self.size * self.size);
        self.rest = rest;
        chunk
    }
}

impl<T> ExactSizeIterator for Chunks<T> { fn len(&self) -> usize { self.rest.len().div_ceil(self.size) } }
impl<T> Clone for Chunks<T> { fn clone(&self) -> Self { Chunks { ..*self } } }
impl<T> Debug for Chunks<T> { fn fmt(&self) = unsupported; }

struct Windows<'a, T> { rest: &'a [T], size: usize }

impl<'a, T> Iterator for Windows<'a, T> {
    type Item = &'a [T];
    fn has_next(&mut self) -> bool { self.size <= self.rest.len() }

    fn take_next(&mut self) -> &'a [T] {
        let window = self.rest.cut(0, self.size);
        self.rest = &self.rest[1..];
        window
    }
}

impl<'a, T> DoubleEndedIterator for Windows<'a, T> {
    fn take_last(&mut self) -> &'a [T] {
        let window = &self.rest[self.rest.len() - self.size..];
        self.rest = &self.rest[..self.rest.len() - 1];
        window
    }
}

impl<T> ExactSizeIterator for Windows<T> { fn len(&self) -> usize { self.rest.len().saturating_sub(self.size - 1) } }
impl<T> Clone for Windows<T> { fn clone(&self) -> Self { Windows { ..*self } } }
impl<T> Debug for Windows<T> { fn fmt(&self) = unsupported; }
