// Iterators whose closure decides which items there are. To tell whether one is left they must find
// it, and it waits in `found` to be taken. `T` is its type.

// ---- filter

#[derive(Clone)]
struct Filter<I, F, T> { inner: I, keeps: F, found: Option<T> }

impl<I: Iterator, F: FnMut(&T) -> bool, T> Iterator for Filter<I, F, T> where I::Item: Is<T> {
    type Item = T;
    fn take_next(&mut self) -> T { self.found.take().unwrap() }

    fn has_next(&mut self) -> bool {
        while self.found.is_none() && self.inner.has_next() {
            let item = self.inner.take_next().itself();
            if (self.keeps)(&item) { self.found = Some(item); }
        }
        self.found.is_some()
    }
}

impl<I: DoubleEndedIterator, F: FnMut(&T) -> bool, T> DoubleEndedIterator for Filter<I, F, T> where I::Item: Is<T> {
    fn take_last(&mut self) -> T { self.found.take().unwrap() }

    fn has_last(&mut self) -> bool {
        while self.found.is_none() && self.inner.has_last() {
            let item = self.inner.take_last().itself();
            if (self.keeps)(&item) { self.found = Some(item); }
        }
        self.found.is_some()
    }
}

impl<I, F, T> Debug for Filter<I, F, T> { fn fmt(&self) = unsupported; }

// ---- filter_map

#[derive(Clone)]
struct FilterMap<I, F, T> { inner: I, f: F, found: Option<T> }

impl<I: Iterator, F: FnMut(I::Item) -> Option<T>, T> Iterator for FilterMap<I, F, T> {
    type Item = T;
    fn take_next(&mut self) -> T { self.found.take().unwrap() }

    fn has_next(&mut self) -> bool {
        while self.found.is_none() && self.inner.has_next() { self.found = (self.f)(self.inner.take_next()); }
        self.found.is_some()
    }
}

impl<I: DoubleEndedIterator, F: FnMut(I::Item) -> Option<T>, T> DoubleEndedIterator for FilterMap<I, F, T> {
    fn take_last(&mut self) -> T { self.found.take().unwrap() }

    fn has_last(&mut self) -> bool {
        while self.found.is_none() && self.inner.has_last() { self.found = (self.f)(self.inner.take_last()); }
        self.found.is_some()
    }
}

impl<I, F, T> Debug for FilterMap<I, F, T> { fn fmt(&self) = unsupported; }

// ---- skip_while

#[derive(Clone)]
struct SkipWhile<I, F, T> { inner: I, skips: F, has_begun: bool, found: Option<T> }

impl<I: Iterator, F: FnMut(&T) -> bool, T> Iterator for SkipWhile<I, F, T> where I::Item: Is<T> {
    type Item = T;
    fn take_next(&mut self) -> T { self.found.take().unwrap() }

    fn has_next(&mut self) -> bool {
        while self.found.is_none() && self.inner.has_next() {
            let item = self.inner.take_next().itself();
            self.has_begun = self.has_begun || !(self.skips)(&item);
            if self.has_begun { self.found = Some(item); }
        }
        self.found.is_some()
    }
}

impl<I, F, T> Debug for SkipWhile<I, F, T> { fn fmt(&self) = unsupported; }

// ---- take_while

#[derive(Clone)]
struct TakeWhile<I, F, T> { inner: I, takes: F, has_ended: bool, found: Option<T> }

impl<I: Iterator, F: FnMut(&T) -> bool, T> Iterator for TakeWhile<I, F, T> where I::Item: Is<T> {
    type Item = T;
    fn take_next(&mut self) -> T { self.found.take().unwrap() }

    fn has_next(&mut self) -> bool {
        if self.found.is_none() && !self.has_ended && self.inner.has_next() {
            let item = self.inner.take_next().itself();
            if (self.takes)(&item) { self.found = Some(item); } else { self.has_ended = true; }
        }
        self.found.is_some()
    }
}

impl<I, F, T> Debug for TakeWhile<I, F, T> { fn fmt(&self) = unsupported; }

// ---- map_while and scan

#[derive(Clone)]
struct MapWhile<I, F, T> { inner: I, f: F, has_ended: bool, found: Option<T> }

impl<I: Iterator, F: FnMut(I::Item) -> Option<T>, T> Iterator for MapWhile<I, F, T> {
    type Item = T;
    fn take_next(&mut self) -> T { self.found.take().unwrap() }

    fn has_next(&mut self) -> bool {
        if self.found.is_none() && !self.has_ended && self.inner.has_next() { self.found = (self.f)(self.inner.take_next()); }
        self.has_ended = self.found.is_none();
        !self.has_ended
    }
}

impl<I, F, T> Debug for MapWhile<I, F, T> { fn fmt(&self) = unsupported; }

#[derive(Clone)]
struct Scan<I, S, F, T> { inner: I, state: S, f: F, has_ended: bool, found: Option<T> }

impl<I: Iterator, S, F: FnMut(&mut S, I::Item) -> Option<T>, T> Iterator for Scan<I, S, F, T> {
    type Item = T;
    fn take_next(&mut self) -> T { self.found.take().unwrap() }

    fn has_next(&mut self) -> bool {
        if self.found.is_none() && !self.has_ended && self.inner.has_next() { self.found = (self.f)(&mut self.state, self.inner.take_next()); }
        self.has_ended = self.found.is_none();
        !self.has_ended
    }
}

impl<I, S, F, T> Debug for Scan<I, S, F, T> { fn fmt(&self) = unsupported; }
