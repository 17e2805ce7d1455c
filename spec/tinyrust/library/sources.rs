// `std::iter`: iterators that are made from a value or a closure.

pub mod std {
    pub mod iter {
        pub fn empty<T>() -> Once<T> { Once { item: None } }
        pub fn once<T>(item: T) -> Once<T> { Once { item: Some(item) } }
        pub fn repeat<T: Clone>(item: T) -> Repeat<T> { Repeat { item } }
        pub fn from_fn<T, F: FnMut() -> Option<T>>(f: F) -> FromFn<F, T> { FromFn { f, has_ended: false, found: None } }
        pub fn successors<T, F: FnMut(&T) -> Option<T>>(first: Option<T>, f: F) -> Successors<T, F> { Successors { next: first, f } }
        pub fn zip<I: IntoIterator, J: IntoIterator>(a: I, b: J) -> Zip<I::IntoIter, J::IntoIter> { Zip { a: a.into_iter(), b: b.into_iter() } }
    }
}

#[derive(Clone)]
struct Repeat<T> { item: T }

impl<T: Clone> Iterator for Repeat<T> {
    type Item = T;
    fn has_next(&mut self) -> bool { true }
    fn take_next(&mut self) -> T { T::clone(&self.item) }
}

impl<T: Clone> DoubleEndedIterator for Repeat<T> { fn take_last(&mut self) -> T { self.take_next() } }
impl<T> Debug for Repeat<T> { fn fmt(&self) = unsupported; }

#[derive(Clone)]
struct FromFn<F, T> { f: F, has_ended: bool, found: Option<T> }

impl<F: FnMut() -> Option<T>, T> Iterator for FromFn<F, T> {
    type Item = T;
    fn take_next(&mut self) -> T { self.found.take().unwrap() }

    fn has_next(&mut self) -> bool {
        if self.found.is_none() && !self.has_ended { self.found = (self.f)(); }
        self.has_ended = self.found.is_none();
        !self.has_ended
    }
}

impl<F, T> Debug for FromFn<F, T> { fn fmt(&self) = unsupported; }

#[derive(Clone)]
struct Successors<T, F> { next: Option<T>, f: F }

impl<T, F: FnMut(&T) -> Option<T>> Iterator for Successors<T, F> {
    type Item = T;
    fn has_next(&mut self) -> bool { self.next.is_some() }

    fn take_next(&mut self) -> T {
        let item = self.next.take().unwrap();
        self.next = (self.f)(&item);
        item
    }
}

impl<T, F> Debug for Successors<T, F> { fn fmt(&self) = unsupported; }
