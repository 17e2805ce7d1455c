// Iterators. In place of Rust's `next`, which gives an Option, a loop asks `has_next` and then
// `take_next`. Every method that takes an element relies on `has_next` having just said yes.

trait Iterator {
    type Item;
    fn has_next(&mut self) -> bool;
    fn take_next(&mut self) -> Self::Item;

    // Passes over `count` elements, or over all if there are fewer.
    fn skip_next(&mut self, count: usize) {
        for _ in 0..count {
            if !self.has_next() { return; }
            self.take_next();
        }
    }

    pub fn rev(self) -> Rev<Self> where Self: DoubleEndedIterator { Rev { inner: self } }
    pub fn enumerate(self) -> Enumerate<Self> { Enumerate { inner: self, index: 0 } }

    pub fn step_by(self, step: usize) -> StepBy<Self> {
        assert!(step != 0, "assertion failed: step != 0");
        StepBy { inner: self, step: step, owed: 0 }
    }

    pub fn count(self) -> usize {
        let mut count = 0;
        for _ in self { count += 1; }
        count
    }

    pub fn sum<S: Sum<Self::Item>>(self) -> S {
        let mut total = S::zero();
        for item in self { total = total.plus(item); }
        total
    }

    pub fn product<P: Product<Self::Item>>(self) -> P {
        let mut total = P::one();
        for item in self { total = total.times(item); }
        total
    }

    pub fn collect<C: FromIterator<Self::Item>>(self) -> C {
        let mut collection = C::empty();
        for item in self { collection.gather(item); }
        collection
    }
}

trait DoubleEndedIterator: Iterator {
    fn take_last(&mut self) -> Self::Item;

    fn skip_last(&mut self, count: usize) {
        for _ in 0..count {
            if !self.has_next() { return; }
            self.take_last();
        }
    }
}

trait ExactSizeIterator: Iterator {
    pub fn len(&self) -> usize;
}

trait Sum<T> {
    fn zero() -> Self;
    fn plus(self, item: T) -> Self;
}

trait Product<T> {
    fn one() -> Self;
    fn times(self, item: T) -> Self;
}

trait FromIterator<T> {
    fn empty() -> Self;
    fn gather(&mut self, item: T);
}

impl<T: Integer> Sum<T> for T {
    fn zero() -> T { 0 }
    fn plus(self, item: T) -> T { self + item }
}

impl<T: Integer> Product<T> for T {
    fn one() -> T { 1 }
    fn times(self, item: T) -> T { self * item }
}

impl FromIterator<char> for String {
    fn empty() -> String = string_new;
    fn gather(&mut self, c: char) = string_push;
}

impl<I: Iterator> Iterator for &mut I {
    type Item = I::Item;
    fn has_next(&mut self) -> bool { I::has_next(*self) }
    fn take_next(&mut self) -> I::Item { I::take_next(*self) }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for &mut I {
    fn take_last(&mut self) -> I::Item { I::take_last(*self) }
}

impl<I: ExactSizeIterator> ExactSizeIterator for &mut I {
    fn len(&self) -> usize { I::len(*self) }
}

// ---- rev

struct Rev<I> { inner: I, }

impl<I: DoubleEndedIterator> Iterator for Rev<I> {
    type Item = I::Item;
    fn has_next(&mut self) -> bool { self.inner.has_next() }
    fn take_next(&mut self) -> I::Item { self.inner.take_last() }
    fn skip_next(&mut self, count: usize) { self.inner.skip_last(count) }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Rev<I> {
    fn take_last(&mut self) -> I::Item { self.inner.take_next() }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> ExactSizeIterator for Rev<I> {
    fn len(&self) -> usize { self.inner.len() }
}

impl<I: Clone> Clone for Rev<I> { fn clone(&self) -> Self { Rev { inner: self.inner.clone() } } }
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
    fn clone(&self) -> Self { StepBy { inner: self.inner.clone(), step: self.step, owed: self.owed } }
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
    fn take_last(&mut self) -> (usize, I::Item) { (self.index + self.inner.len() - 1, self.inner.take_last()) }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Enumerate<I> {
    fn len(&self) -> usize { self.inner.len() }
}

impl<I: Clone> Clone for Enumerate<I> {
    fn clone(&self) -> Self { Enumerate { inner: self.inner.clone(), index: self.index } }
}

impl<I> Debug for Enumerate<I> { fn fmt(&self) = unsupported; }

// ---- The characters and the bytes of a string

struct Chars<'a> { rest: &'a str, }

impl Iterator for Chars {
    type Item = char;
    fn has_next(&mut self) -> bool { self.rest.len() > 0 }

    fn take_next(&mut self) -> char {
        let c = self.rest.char_at(0);
        self.rest = self.rest.after(c.len_utf8());
        c
    }
}

impl DoubleEndedIterator for Chars {
    fn take_last(&mut self) -> char {
        let c = self.rest.char_before(self.rest.len());
        self.rest = self.rest.slice(0, self.rest.len() - c.len_utf8());
        c
    }
}

impl Clone for Chars { fn clone(&self) -> Self { Chars { rest: self.rest } } }
impl Debug for Chars { fn fmt(&self) = unsupported; }

struct Bytes<'a> { rest: &'a str, }

impl Iterator for Bytes {
    type Item = u8;
    fn has_next(&mut self) -> bool { self.rest.len() > 0 }

    fn take_next(&mut self) -> u8 {
        let byte = self.rest.byte(0);
        self.rest = self.rest.after(1);
        byte
    }
}

impl DoubleEndedIterator for Bytes {
    fn take_last(&mut self) -> u8 {
        let byte = self.rest.byte(self.rest.len() - 1);
        self.rest = self.rest.slice(0, self.rest.len() - 1);
        byte
    }
}

impl ExactSizeIterator for Bytes { fn len(&self) -> usize { self.rest.len() } }
impl Clone for Bytes { fn clone(&self) -> Self { Bytes { rest: self.rest } } }
impl Debug for Bytes { fn fmt(&self) = unsupported; }
