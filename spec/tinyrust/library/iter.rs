// Iterators. To spare an Option for each element, a loop asks `has_next` and then `take_next`, and
// `next` is made of those. Every method that takes an element relies on `has_next` having just said yes.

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

    pub fn next(&mut self) -> Option<Self::Item> { if self.has_next() { Some(self.take_next()) } else { None } }

    pub fn nth(&mut self, index: usize) -> Option<Self::Item> {
        self.skip_next(index);
        self.next()
    }

    pub fn last(self) -> Option<Self::Item> {
        let mut last = None;
        for item in self { last = Some(item); }
        last
    }

    pub fn max(mut self) -> Option<Self::Item> where Self::Item: Ord {
        let mut best = self.next()?;
        for item in self { best = Ord::max(best, item); }
        Some(best)
    }

    pub fn min(mut self) -> Option<Self::Item> where Self::Item: Ord {
        let mut best = self.next()?;
        for item in self { best = Ord::min(best, item); }
        Some(best)
    }

    pub fn rev(self) -> Rev<Self> where Self: DoubleEndedIterator { Rev { inner: self } }
    pub fn enumerate(self) -> Enumerate<Self> { Enumerate { inner: self, index: 0 } }

    pub fn skip(self, count: usize) -> Skip<Self> { Skip { inner: self, owed: count } }
    pub fn take(self, count: usize) -> Take<Self> { Take { inner: self, left: count } }

    pub fn zip<J: IntoIterator>(self, other: J) -> Zip<Self, J::IntoIter> {
        Zip { a: self, b: other.into_iter() }
    }

    pub fn peekable(self) -> Peekable<Self, Self::Item> { Peekable { inner: self, peeked: None } }
    pub fn cycle(self) -> Cycle<Self> where Self: Clone { Cycle { rest: self.clone(), whole: self } }
    pub fn cloned(self) -> Cloned<Self> where Self::Item: SharedReference, Self::Item::Referent: Clone { Cloned { inner: self } }
    pub fn copied(self) -> Cloned<Self> where Self::Item: SharedReference, Self::Item::Referent: Copy { Cloned { inner: self } }

    pub fn chain<J: IntoIterator>(self, other: J) -> Chain<Self, J::IntoIter> where J::IntoIter: Iterator, J::IntoIter::Item: Is<Self::Item> {
        Chain { a: self, b: other.into_iter() }
    }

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
        for item in self {
            collection.gather(item);
            if collection.has_failed() { break; }
        }
        collection
    }

    pub fn eq<J: Iterator>(mut self, mut other: J) -> bool where Self::Item: PartialEq<J::Item> {
        while self.has_next() {
            if !other.has_next() || !PartialEq::eq(&self.take_next(), &other.take_next()) {
                return false;
            }
        }
        !other.has_next()
    }

    pub fn ne<J: Iterator>(self, other: J) -> bool where Self::Item: PartialEq<J::Item> {
        !Iterator::eq(self, other)
    }
}

trait IntoIterator {
    type IntoIter;
    pub fn into_iter(self) -> Self::IntoIter;
}

impl<I: Iterator> IntoIterator for I {
    type IntoIter = I;
    fn into_iter(self) -> I { self }
}

trait DoubleEndedIterator: Iterator {
    fn take_last(&mut self) -> Self::Item;

    pub fn next_back(&mut self) -> Option<Self::Item> { if self.has_next() { Some(self.take_last()) } else { None } }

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
    fn has_failed(&self) -> bool { false }
}

impl<T: Integer> Sum<T> for T {
    fn zero() -> T { 0 }
    fn plus(self, item: T) -> T { self + item }
}

impl<T: Integer> Product<T> for T {
    fn one() -> T { 1 }
    fn times(self, item: T) -> T { self * item }
}

// Adding to -0.0 changes nothing, whereas 0.0 would turn a lone -0.0 into 0.0.
impl<T: Float> Sum<T> for T {
    fn zero() -> T { -0.0 }
    fn plus(self, item: T) -> T { self + item }
}

impl<T: Float> Product<T> for T {
    fn one() -> T { 1.0 }
    fn times(self, item: T) -> T { self * item }
}

impl<T: Number + Sum<T>> Sum<&T> for T {
    fn zero() -> T { zero_of() }
    fn plus(self, item: &T) -> T { self + *item }
}

impl<T: Number + Product<T>> Product<&T> for T {
    fn one() -> T { one_of() }
    fn times(self, item: &T) -> T { self * *item }
}

fn zero_of<T: Sum<T>>() -> T { T::zero() }
fn one_of<T: Product<T>>() -> T { T::one() }

impl FromIterator<&char> for String {
    fn empty() -> String = string_new;
    fn gather(&mut self, c: &char) { self.push(*c) }
}

impl FromIterator<String> for String {
    fn empty() -> String = string_new;
    fn gather(&mut self, text: String) { self.push_str(&text) }
}

impl FromIterator<char> for String {
    fn empty() -> String = string_new;
    fn gather(&mut self, c: char) = string_push;
}

impl FromIterator<&str> for String {
    fn empty() -> String = string_new;
    fn gather(&mut self, text: &str) = string_push_str;
}

impl FromIterator<()> for () {
    fn empty() {}
    fn gather(&mut self, item: ()) {}
}

// The first `Err` or `None` is the result, and nothing is taken after it.
impl<T, E, C: FromIterator<T>> FromIterator<Result<T, E>> for Result<C, E> {
    fn empty() -> Self { Ok(C::empty()) }
    fn has_failed(&self) -> bool { match self { Ok(all) => all.has_failed(), Err(_) => true } }

    fn gather(&mut self, item: Result<T, E>) {
        match item {
            Ok(value) => if let Ok(all) = self { all.gather(value) },
            Err(error) => *self = Err(error),
        }
    }
}

impl<T, C: FromIterator<T>> FromIterator<Option<T>> for Option<C> {
    fn empty() -> Self { Some(C::empty()) }
    fn has_failed(&self) -> bool { match self { Some(all) => all.has_failed(), None => true } }

    fn gather(&mut self, item: Option<T>) {
        match item {
            Some(value) => if let Some(all) = self { all.gather(value) },
            None => *self = None,
        }
    }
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
