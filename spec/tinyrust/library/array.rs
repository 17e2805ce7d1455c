// Arrays. `N` stands for a length, though it is declared like a type.

fn vacate<T>(place: &mut T) -> T = vacate;

// A reference for any lifetime. The caller sees to it that no two are to the same place.
const fn detach<'a, 'b, T>(place: &'a mut T) -> &'b mut T = cast;

impl<T, N> [T; N] {
    pub const fn len(&self) -> usize = array_length;
    pub const fn is_empty(&self) -> bool { self.len() == 0 }

    pub fn iter(&self) -> Iter<&[T; N]> { Iter { array: self, next: 0, end: self.len() } }

    pub fn iter_mut(&mut self) -> Iter<&mut [T; N]> {
        let end = self.len();
        Iter { array: self, next: 0, end: end }
    }

    pub const fn swap(&mut self, a: usize, b: usize) {
        let _ = self[a];
        if a != b { std::mem::swap(detach(&mut self[a]), &mut self[b]) }
    }

    pub const fn reverse(&mut self) {
        let length = self.len();
        let mut at = 0;
        while at < length / 2 {
            self.swap(at, length - 1 - at);
            at += 1;
        }
    }

    pub fn contains(&self, wanted: &T) -> bool where T: PartialEq {
        for element in self { if *element == *wanted { return true; } }
        false
    }

    pub fn fill(&mut self, value: T) where T: Clone {
        for element in self { *element = value.clone(); }
    }

    // Heapsort. It is not stable, but nothing tells two equal elements apart.
    pub fn sort(&mut self) where T: Ord {
        let length = self.len();
        for root in (0..length / 2).rev() { self.sift(root, length); }
        for end in (1..length).rev() {
            self.swap(0, end);
            self.sift(0, end);
        }
    }

    pub fn sort_unstable(&mut self) where T: Ord { self.sort() }

    fn sift(&mut self, mut root: usize, end: usize) where T: Ord {
        loop {
            let mut child = 2 * root + 1;
            if child + 1 < end && self[child] < self[child + 1] { child += 1; }
            if child >= end || self[child] <= self[root] { return; }
            self.swap(root, child);
            root = child;
        }
    }

    // Where it first differs from another; its length if it does not.
    fn mismatch<U>(&self, other: &[U; N]) -> usize where T: PartialEq<U> {
        let mut at = 0;
        while at < self.len() && self[at] == other[at] { at += 1; }
        at
    }
}

// ---- Traits

impl<T: Clone, N> Clone for [T; N] { fn clone(&self) -> Self = clone_parts; }

impl<T: PartialEq<U>, U, N> PartialEq<[U; N]> for [T; N] {
    fn eq(&self, other: &[U; N]) -> bool { self.mismatch(other) == self.len() }
}

impl<T: PartialOrd, N> PartialOrd for [T; N] {
    fn gt(&self, other: &Self) -> bool { *other < *self }
    fn ge(&self, other: &Self) -> bool { *other <= *self }

    fn lt(&self, other: &Self) -> bool {
        let at = self.mismatch(other);
        at < self.len() && self[at] < other[at]
    }

    fn le(&self, other: &Self) -> bool {
        let at = self.mismatch(other);
        at == self.len() || self[at] < other[at]
    }
}

impl<T: Ord, N> Ord for [T; N] {}

impl<T: Debug, N> Debug for [T; N] {
    fn fmt(&self) {
        debug_open("[");
        for at in 0..self.len() {
            debug_item();
            Debug::fmt(&self[at]);
        }
        debug_close("]")
    }
}

// ---- Iterators. One type serves an array, and both kinds of reference to one.

trait Elements {
    type Element;
    fn element(&mut self, at: usize) -> Self::Element;
}

impl<T, N> Elements for [T; N] {
    type Element = T;
    fn element(&mut self, at: usize) -> T { vacate(&mut self[at]) }
}

impl<'a, T, N> Elements for &'a [T; N] {
    type Element = &'a T;
    fn element(&mut self, at: usize) -> &'a T { &self[at] }
}

impl<'a, T, N> Elements for &'a mut [T; N] {
    type Element = &'a mut T;
    fn element(&mut self, at: usize) -> &'a mut T { detach(&mut self[at]) }
}

struct Iter<A> { array: A, next: usize, end: usize, }

impl<A: Elements> Iterator for Iter<A> {
    type Item = A::Element;
    fn has_next(&mut self) -> bool { self.next < self.end }

    fn take_next(&mut self) -> A::Element {
        self.next += 1;
        self.array.element(self.next - 1)
    }
}

impl<A: Elements> DoubleEndedIterator for Iter<A> {
    fn take_last(&mut self) -> A::Element {
        self.end -= 1;
        self.array.element(self.end)
    }
}

impl<A: Elements> ExactSizeIterator for Iter<A> { fn len(&self) -> usize { self.end - self.next } }

impl<A: Clone> Clone for Iter<A> {
    fn clone(&self) -> Self { Iter { array: A::clone(&self.array), next: self.next, end: self.end } }
}

impl<A> Debug for Iter<A> { fn fmt(&self) = unsupported; }

impl<T, N> IntoIterator for [T; N] {
    type IntoIter = Iter<[T; N]>;
    fn into_iter(self) -> Iter<[T; N]> {
        let end = self.len();
        Iter { array: self, next: 0, end: end }
    }
}

impl<'a, T, N> IntoIterator for &'a [T; N] {
    type IntoIter = Iter<&'a [T; N]>;
    fn into_iter(self) -> Iter<&'a [T; N]> { self.iter() }
}

impl<'a, T, N> IntoIterator for &'a mut [T; N] {
    type IntoIter = Iter<&'a mut [T; N]>;
    fn into_iter(self) -> Iter<&'a mut [T; N]> { self.iter_mut() }
}
