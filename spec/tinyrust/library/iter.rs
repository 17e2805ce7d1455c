// Iterators. To spare an Option for each element, a loop asks `has_next` and then `take_next`, and
// `next` is made of those. Every method that takes an element relies on `has_next` having just said yes.
// It may be asked any number of times, and gives the same answer until an element is taken.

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

    // ---- Adapters

    pub fn by_ref(&mut self) -> &mut Self { self }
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

    pub fn map<T, F: FnMut(Self::Item) -> T>(self, f: F) -> Map<Self, F, T> { Map { inner: self, f, gives: phantom() } }
    pub fn inspect<F: FnMut(&Self::Item)>(self, f: F) -> Inspect<Self, F> { Inspect { inner: self, f } }
    pub fn filter<F: FnMut(&Self::Item) -> bool>(self, keeps: F) -> Filter<Self, F, Self::Item> { Filter { inner: self, keeps, found: None } }
    pub fn filter_map<T, F: FnMut(Self::Item) -> Option<T>>(self, f: F) -> FilterMap<Self, F, T> { FilterMap { inner: self, f, found: None } }
    pub fn map_while<T, F: FnMut(Self::Item) -> Option<T>>(self, f: F) -> MapWhile<Self, F, T> { MapWhile { inner: self, f, has_ended: false, found: None } }

    pub fn skip_while<F: FnMut(&Self::Item) -> bool>(self, skips: F) -> SkipWhile<Self, F, Self::Item> {
        SkipWhile { inner: self, skips, has_begun: false, found: None }
    }

    pub fn take_while<F: FnMut(&Self::Item) -> bool>(self, takes: F) -> TakeWhile<Self, F, Self::Item> {
        TakeWhile { inner: self, takes, has_ended: false, found: None }
    }

    pub fn scan<S, T, F: FnMut(&mut S, Self::Item) -> Option<T>>(self, state: S, f: F) -> Scan<Self, S, F, T> {
        Scan { inner: self, state, f, has_ended: false, found: None }
    }

    pub fn flatten(self) -> Flatten<Self, Self::Item::IntoIter> where Self::Item: IntoIterator {
        Flatten { sequences: self, front: None, back: None }
    }

    pub fn flat_map<J: IntoIterator, F: FnMut(Self::Item) -> J>(self, f: F) -> Flatten<Map<Self, F, J>, J::IntoIter> {
        Flatten { sequences: self.map(f), front: None, back: None }
    }

    // ---- Searches, which stop at what they look for

    pub fn any<F: FnMut(Self::Item) -> bool>(&mut self, f: F) -> bool { self.position(f).is_some() }

    pub fn all<F: FnMut(Self::Item) -> bool>(&mut self, mut f: F) -> bool {
        while self.has_next() { if !f(self.take_next()) { return false; } }
        true
    }

    pub fn position<F: FnMut(Self::Item) -> bool>(&mut self, mut f: F) -> Option<usize> {
        let mut at = 0;
        while self.has_next() {
            if f(self.take_next()) { return Some(at); }
            at += 1;
        }
        None
    }

    pub fn rposition<F: FnMut(Self::Item) -> bool>(&mut self, mut f: F) -> Option<usize> where Self: DoubleEndedIterator + ExactSizeIterator {
        while self.has_last() { if f(self.take_last()) { return Some(self.len()); } }
        None
    }

    pub fn find<F: FnMut(&Self::Item) -> bool>(&mut self, mut f: F) -> Option<Self::Item> {
        while self.has_next() {
            let item = self.take_next();
            if f(&item) { return Some(item); }
        }
        None
    }

    pub fn find_map<T, F: FnMut(Self::Item) -> Option<T>>(&mut self, mut f: F) -> Option<T> {
        while self.has_next() { if let Some(found) = f(self.take_next()) { return Some(found); } }
        None
    }

    // ---- Those that use it up

    pub fn for_each<F: FnMut(Self::Item)>(self, mut f: F) { for item in self { f(item); } }

    pub fn fold<T, F: FnMut(T, Self::Item) -> T>(self, mut total: T, mut f: F) -> T {
        for item in self { total = f(total, item); }
        total
    }

    pub fn reduce<F: FnMut(Self::Item, Self::Item) -> Self::Item>(mut self, f: F) -> Option<Self::Item> {
        let first = self.next()?;
        Some(self.fold(first, f))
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

    // Of equals, the greatest is the last and the least the first.
    pub fn max_by<F: FnMut(&Self::Item, &Self::Item) -> Ordering>(self, mut compare: F) -> Option<Self::Item> {
        self.reduce(|best, item| if compare(&best, &item).is_gt() { best } else { item })
    }

    pub fn min_by<F: FnMut(&Self::Item, &Self::Item) -> Ordering>(self, mut compare: F) -> Option<Self::Item> {
        self.reduce(|best, item| if compare(&best, &item).is_gt() { item } else { best })
    }

    pub fn max_by_key<K: Ord, F: FnMut(&Self::Item) -> K>(self, mut key: F) -> Option<Self::Item> {
        Some(self.map(|item| (key(&item), item)).max_by(|a, b| K::cmp(&a.0, &b.0))?.1)
    }

    pub fn min_by_key<K: Ord, F: FnMut(&Self::Item) -> K>(self, mut key: F) -> Option<Self::Item> {
        Some(self.map(|item| (key(&item), item)).min_by(|a, b| K::cmp(&a.0, &b.0))?.1)
    }

    pub fn partition<C: Default + Extend<Self::Item>, F: FnMut(&Self::Item) -> bool>(self, mut f: F) -> (C, C) {
        let (mut yes, mut no) = (C::default(), C::default());
        for item in self { if f(&item) { yes.add_item(item) } else { no.add_item(item) } }
        (yes, no)
    }

    pub fn unzip<A, B, C: Default + Extend<A>, D: Default + Extend<B>>(self) -> (C, D) where Self::Item: Is<(A, B)> {
        let (mut firsts, mut seconds) = (C::default(), D::default());
        for item in self {
            let (first, second) = item.itself();
            firsts.add_item(first);
            seconds.add_item(second);
        }
        (firsts, seconds)
    }

    pub fn is_sorted(mut self) -> bool where Self::Item: PartialOrd {
        let Some(mut last) = self.next() else { return true };
        for item in self {
            if !(last <= item) { return false; }
            last = item;
        }
        true
    }

    pub fn count(self) -> usize {
        let mut count = 0;
        for _ in self { count += 1; }
        count
    }

    pub fn sum<S: Sum<Self::Item>>(self) -> S {
        let mut total = S::zero();
        for item in self {
            total = total.plus(item);
            if total.is_final_sum() { break; }
        }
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
    fn has_last(&mut self) -> bool { self.has_next() } // a filter must look from that end
    fn take_last(&mut self) -> Self::Item;

    pub fn next_back(&mut self) -> Option<Self::Item> { if self.has_last() { Some(self.take_last()) } else { None } }
    pub fn rfind<F: FnMut(&Self::Item) -> bool>(&mut self, f: F) -> Option<Self::Item> { Rev { inner: self }.find(f) }

    fn skip_last(&mut self, count: usize) {
        for _ in 0..count {
            if !self.has_last() { return; }
            self.take_last();
        }
    }
}

trait ExactSizeIterator: Iterator {
    pub fn len(&self) -> usize;
}

impl<I: Iterator> Iterator for &mut I {
    type Item = I::Item;
    fn has_next(&mut self) -> bool { I::has_next(*self) }
    fn take_next(&mut self) -> I::Item { I::take_next(*self) }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for &mut I {
    fn has_last(&mut self) -> bool { I::has_last(*self) }
    fn take_last(&mut self) -> I::Item { I::take_last(*self) }
}

impl<I: ExactSizeIterator> ExactSizeIterator for &mut I {
    fn len(&self) -> usize { I::len(*self) }
}
