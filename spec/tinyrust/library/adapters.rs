// Iterators that are made from others.

// ---- rev

struct Rev<I> { inner: I, }

impl<I: DoubleEndedIterator> Iterator for Rev<I> {
    type Item = I::Item;
    fn has_next(&mut self) -> bool { self.inner.has_last() }
    fn take_next(&mut self) -> I::Item { self.inner.take_last() }
    fn skip_next(&mut self, count: usize) { self.inner.skip_last(count) }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Rev<I> {
    fn has_last(&mut self) -> bool { self.inner.has_next() }
    fn take_last(&mut self) -> I::Item { self.inner.take_next() }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> ExactSizeIterator for Rev<I> {
    fn len(&self) -> usize { self.inner.len() }
}

impl<I: Clone> Clone for Rev<I> { fn clone(&self) -> Self { Rev { inner: self.inner.clone() } } }
impl<I: Default> Default for Rev<I> { fn default() -> Self { Rev { inner: I::default() } } }
impl<I> Debug for Rev<I> { fn fmt(&self) = unsupported; }

// ---- step_by

// `owed` elements of `inner` are still to be passed over.
struct StepBy<I> { inner: I, step: usize, owed: usize, }

impl<I: Iterator> Iterator for StepBy<I> {
    type Item = I::Item;

    fn has_next(&mut self) -> bool {
        self.inner.skip_next(self.owed);
        self.owed = 0;
        self.inner.has_next()
    }

    fn take_next(&mut self) -> I::Item {
        self.owed = self.step - 1;
        self.inner.take_next()
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for StepBy<I> {
    fn take_last(&mut self) -> I::Item {
        self.inner.skip_last((self.inner.len() - 1) % self.step);
        self.inner.take_last()
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for StepBy<I> {
    fn len(&self) -> usize { self.inner.len().saturating_sub(self.owed).div_ceil(self.step) }
}

impl<I: Clone> Clone for StepBy<I> {
    fn clone(&self) -> Self {
        StepBy { inner: self.inner.clone(), step: self.step, owed: self.owed }
    }
}

impl<I> Debug for StepBy<I> { fn fmt(&self) = unsupported; }

// ---- enumerate

struct Enumerate<I> { inner: I, index: usize, }

impl<I: Iterator> Iterator for Enumerate<I> {
    type Item = (usize, I::Item);
    fn has_next(&mut self) -> bool { self.inner.has_next() }

    fn take_next(&mut self) -> (usize, I::Item) {
        self.index += 1;
        (self.index - 1, self.inner.take_next())
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Enumerate<I> {
    fn take_last(&mut self) -> (usize, I::Item) {
        (self.index + self.inner.len() - 1, self.inner.take_last())
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Enumerate<I> {
    fn len(&self) -> usize { self.inner.len() }
}

impl<I: Clone> Clone for Enumerate<I> {
    fn clone(&self) -> Self { Enumerate { inner: self.inner.clone(), index: self.index } }
}

impl<I: Default> Default for Enumerate<I> {
    fn default() -> Self { Enumerate { inner: I::default(), index: 0 } }
}

impl<I> Debug for Enumerate<I> { fn fmt(&self) = unsupported; }

// ---- skip

// `owed` elements of `inner` are still to be passed over.
struct Skip<I> { inner: I, owed: usize, }

impl<I: Iterator> Iterator for Skip<I> {
    type Item = I::Item;
    fn take_next(&mut self) -> I::Item { self.inner.take_next() }

    fn has_next(&mut self) -> bool {
        self.inner.skip_next(std::mem::replace(&mut self.owed, 0));
        self.inner.has_next()
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Skip<I> {
    fn take_last(&mut self) -> I::Item { self.inner.take_last() }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Skip<I> {
    fn len(&self) -> usize { self.inner.len().saturating_sub(self.owed) }
}

impl<I: Clone> Clone for Skip<I> {
    fn clone(&self) -> Self { Skip { inner: self.inner.clone(), owed: self.owed } }
}

impl<I> Debug for Skip<I> { fn fmt(&self) = unsupported; }

// ---- take

struct Take<I> { inner: I, left: usize, }

impl<I: Iterator> Iterator for Take<I> {
    type Item = I::Item;
    fn has_next(&mut self) -> bool { self.left > 0 && self.inner.has_next() }

    fn take_next(&mut self) -> I::Item {
        self.left -= 1;
        self.inner.take_next()
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Take<I> {
    fn take_last(&mut self) -> I::Item {
        self.inner.skip_last(self.inner.len().saturating_sub(self.left));
        self.left -= 1;
        self.inner.take_last()
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Take<I> {
    fn len(&self) -> usize { self.inner.len().min(self.left) }
}

impl<I: Clone> Clone for Take<I> {
    fn clone(&self) -> Self { Take { inner: self.inner.clone(), left: self.left } }
}

impl<I> Debug for Take<I> { fn fmt(&self) = unsupported; }

// ---- zip

struct Zip<A, B> { a: A, b: B, }

impl<A: Iterator, B: Iterator> Iterator for Zip<A, B> {
    type Item = (A::Item, B::Item);
    fn take_next(&mut self) -> (A::Item, B::Item) { (self.a.take_next(), self.b.take_next()) }

    // Rust takes from `a` before it looks at `b`, so the element that has no partner is lost.
    fn has_next(&mut self) -> bool {
        if !self.a.has_next() { return false; }
        if self.b.has_next() { return true; }
        self.a.take_next();
        false
    }
}

impl<A: DoubleEndedIterator + ExactSizeIterator, B: DoubleEndedIterator + ExactSizeIterator>
DoubleEndedIterator for Zip<A, B> {
    fn take_last(&mut self) -> (A::Item, B::Item) {
        self.a.skip_last(self.a.len().saturating_sub(self.b.len()));
        self.b.skip_last(self.b.len() - self.a.len());
        (self.a.take_last(), self.b.take_last())
    }
}

impl<A: ExactSizeIterator, B: ExactSizeIterator> ExactSizeIterator for Zip<A, B> {
    fn len(&self) -> usize { self.a.len().min(self.b.len()) }
}

impl<A: Clone, B: Clone> Clone for Zip<A, B> {
    fn clone(&self) -> Self { Zip { a: self.a.clone(), b: self.b.clone() } }
}

impl<A, B> Debug for Zip<A, B> { fn fmt(&self) = unsupported; }

// ---- chain

// That two types are one, which Rust would say with `Item = T`.
trait Is<T> { fn itself(self) -> T; }
impl<T> Is<T> for T { fn itself(self) -> T { self } }

#[derive(Clone)]
struct Chain<A, B> { a: A, b: B }

impl<A: Iterator, B: Iterator> Iterator for Chain<A, B> where B::Item: Is<A::Item> {
    type Item = A::Item;
    fn has_next(&mut self) -> bool { self.a.has_next() || self.b.has_next() }
    fn take_next(&mut self) -> A::Item { if self.a.has_next() { self.a.take_next() } else { self.b.take_next().itself() } }
}

impl<A: DoubleEndedIterator, B: DoubleEndedIterator> DoubleEndedIterator for Chain<A, B> where B::Item: Is<A::Item> {
    fn has_last(&mut self) -> bool { self.b.has_last() || self.a.has_last() }
    fn take_last(&mut self) -> A::Item { if self.b.has_last() { self.b.take_last().itself() } else { self.a.take_last() } }
}

impl<A, B> Debug for Chain<A, B> { fn fmt(&self) = unsupported; }

// ---- cycle

#[derive(Clone)]
struct Cycle<I> { whole: I, rest: I }

impl<I: Iterator + Clone> Iterator for Cycle<I> {
    type Item = I::Item;
    fn take_next(&mut self) -> I::Item { self.rest.take_next() }

    fn has_next(&mut self) -> bool {
        if self.rest.has_next() { return true; }
        self.rest = self.whole.clone();
        self.rest.has_next()
    }
}

impl<I> Debug for Cycle<I> { fn fmt(&self) = unsupported; }

// ---- cloned and copied

trait SharedReference {
    type Referent;
    fn referent(&self) -> &Self::Referent;
}

impl<T> SharedReference for &T {
    type Referent = T;
    fn referent(&self) -> &T { *self }
}

struct Cloned<I> { inner: I }

impl<I: Iterator> Iterator for Cloned<I> where I::Item: SharedReference, I::Item::Referent: Clone {
    type Item = I::Item::Referent;
    fn has_next(&mut self) -> bool { self.inner.has_next() }
    fn take_next(&mut self) -> I::Item::Referent { Clone::clone(SharedReference::referent(&self.inner.take_next())) }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Cloned<I> where I::Item: SharedReference, I::Item::Referent: Clone {
    fn has_last(&mut self) -> bool { self.inner.has_last() }
    fn take_last(&mut self) -> I::Item::Referent { Clone::clone(SharedReference::referent(&self.inner.take_last())) }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Cloned<I> { fn len(&self) -> usize { self.inner.len() } }
impl<I: Clone> Clone for Cloned<I> { fn clone(&self) -> Self { Cloned { inner: self.inner.clone() } } }
impl<I> Debug for Cloned<I> { fn fmt(&self) = unsupported; }

// ---- peekable

// `T` is the type of the items.
#[derive(Clone)]
struct Peekable<I, T> { inner: I, peeked: Option<T> }

impl<I: Iterator, T> Peekable<I, T> where I::Item: Is<T> {
    pub fn peek(&mut self) -> Option<&T> { Some(self.peek_mut()?) }

    pub fn peek_mut(&mut self) -> Option<&mut T> {
        if self.peeked.is_none() && self.inner.has_next() { self.peeked = Some(self.inner.take_next().itself()); }
        self.peeked.as_mut()
    }

    pub fn next_if<F: FnOnce(&T) -> bool>(&mut self, accepts: F) -> Option<T> { if accepts(self.peek()?) { self.peeked.take() } else { None } }
    pub fn next_if_eq<U>(&mut self, wanted: &U) -> Option<T> where T: PartialEq<U> { self.next_if(|item| *item == *wanted) }
}

impl<I: Iterator, T> Iterator for Peekable<I, T> where I::Item: Is<T> {
    type Item = T;
    fn has_next(&mut self) -> bool { self.peeked.is_some() || self.inner.has_next() }
    fn take_next(&mut self) -> T { match self.peeked.take() { Some(item) => item, None => self.inner.take_next().itself() } }
}

impl<I: DoubleEndedIterator, T> DoubleEndedIterator for Peekable<I, T> where I::Item: Is<T> {
    fn has_last(&mut self) -> bool { self.inner.has_last() || self.peeked.is_some() }
    fn take_last(&mut self) -> T { if self.inner.has_last() { self.inner.take_last().itself() } else { self.peeked.take().unwrap() } }
}

impl<I: ExactSizeIterator, T> ExactSizeIterator for Peekable<I, T> { fn len(&self) -> usize { self.inner.len() + self.peeked.is_some() as usize } }
impl<I, T> Debug for Peekable<I, T> { fn fmt(&self) = unsupported; }
