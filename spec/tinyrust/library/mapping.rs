// Iterators that pass each item through a closure. Beside Rust's type parameters they have one for
// what the closure gives, since its type does not tell that.

// Takes the place of a `T` in a struct that holds none.
struct Phantom<T> { none: Buffer<T> }

fn phantom<T>() -> Phantom<T> { Phantom { none: Buffer::none() } }

// ---- map

struct Map<I, F, T> { inner: I, f: F, gives: Phantom<T> }

impl<I: Iterator, F: FnMut(I::Item) -> T, T> Iterator for Map<I, F, T> {
    type Item = T;
    fn has_next(&mut self) -> bool { self.inner.has_next() }
    fn take_next(&mut self) -> T { (self.f)(self.inner.take_next()) }
}

impl<I: DoubleEndedIterator, F: FnMut(I::Item) -> T, T> DoubleEndedIterator for Map<I, F, T> {
    fn has_last(&mut self) -> bool { self.inner.has_last() }
    fn take_last(&mut self) -> T { (self.f)(self.inner.take_last()) }
}

impl<I: ExactSizeIterator, F, T> ExactSizeIterator for Map<I, F, T> { fn len(&self) -> usize { self.inner.len() } }
impl<I: Clone, F: Clone, T> Clone for Map<I, F, T> { fn clone(&self) -> Self { Map { inner: self.inner.clone(), f: self.f.clone(), gives: phantom() } } }
impl<I, F, T> Debug for Map<I, F, T> { fn fmt(&self) = unsupported; }

// ---- inspect

#[derive(Clone)]
struct Inspect<I, F> { inner: I, f: F }

impl<I: Iterator, F: FnMut(&I::Item)> Iterator for Inspect<I, F> {
    type Item = I::Item;
    fn has_next(&mut self) -> bool { self.inner.has_next() }
    fn take_next(&mut self) -> I::Item { shown_to(&mut self.f, self.inner.take_next()) }
}

impl<I: DoubleEndedIterator, F: FnMut(&I::Item)> DoubleEndedIterator for Inspect<I, F> {
    fn has_last(&mut self) -> bool { self.inner.has_last() }
    fn take_last(&mut self) -> I::Item { shown_to(&mut self.f, self.inner.take_last()) }
}

impl<I: ExactSizeIterator, F> ExactSizeIterator for Inspect<I, F> { fn len(&self) -> usize { self.inner.len() } }
impl<I, F> Debug for Inspect<I, F> { fn fmt(&self) = unsupported; }

fn shown_to<T, F: FnMut(&T)>(f: &mut F, item: T) -> T {
    f(&item);
    item
}

// ---- flatten and flat_map

// `front` and `back` are what is left of the sequences that were begun at each end.
#[derive(Clone)]
struct Flatten<I, J> { sequences: I, front: Option<J>, back: Option<J> }

impl<I: Iterator, J: Iterator> Iterator for Flatten<I, J> where I::Item: IntoIterator, I::Item::IntoIter: Is<J> {
    type Item = J::Item;

    fn has_next(&mut self) -> bool {
        loop {
            if let Some(front) = &mut self.front && front.has_next() { return true; }
            self.front = None;
            if !self.sequences.has_next() { break; }
            self.front = Some(self.sequences.take_next().into_iter().itself());
        }
        match &mut self.back { Some(back) => back.has_next(), None => false }
    }

    fn take_next(&mut self) -> J::Item { self.front.as_mut().or(self.back.as_mut()).unwrap().take_next() }
}

impl<I: DoubleEndedIterator, J: DoubleEndedIterator> DoubleEndedIterator for Flatten<I, J> where I::Item: IntoIterator, I::Item::IntoIter: Is<J> {
    fn has_last(&mut self) -> bool {
        loop {
            if let Some(back) = &mut self.back && back.has_last() { return true; }
            self.back = None;
            if !self.sequences.has_last() { break; }
            self.back = Some(self.sequences.take_last().into_iter().itself());
        }
        match &mut self.front { Some(front) => front.has_last(), None => false }
    }

    fn take_last(&mut self) -> J::Item { self.back.as_mut().or(self.front.as_mut()).unwrap().take_last() }
}

impl<I, J> Debug for Flatten<I, J> { fn fmt(&self) = unsupported; }
