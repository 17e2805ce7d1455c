// The iterators of HashMap and HashSet. Each wraps one over the pairs, which may own or borrow them.

trait Halves {
    type Key;
    type Value;
    fn halves(self) -> (Self::Key, Self::Value);
}

impl<K, V> Halves for Pair<K, V> {
    type Key = K;
    type Value = V;
    fn halves(self) -> (K, V) { (self.key, self.value) }
}

impl<'a, K, V> Halves for &'a Pair<K, V> {
    type Key = &'a K;
    type Value = &'a V;
    fn halves(self) -> (&'a K, &'a V) { (&self.key, &self.value) }
}

impl<'a, K, V> Halves for &'a mut Pair<K, V> {
    type Key = &'a K;
    type Value = &'a mut V;
    fn halves(self) -> (&'a K, &'a mut V) { (&self.key, &mut self.value) }
}

#[derive(Clone)]
struct Pairs<I> { inner: I }

impl<I: Iterator> Iterator for Pairs<I> where I::Item: Halves {
    type Item = (I::Item::Key, I::Item::Value);
    fn has_next(&mut self) -> bool { self.inner.has_next() }
    fn take_next(&mut self) -> (I::Item::Key, I::Item::Value) { self.inner.take_next().halves() }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Pairs<I> where I::Item: Halves { fn len(&self) -> usize { self.inner.len() } }
impl<I> Debug for Pairs<I> { fn fmt(&self) = unsupported; }

#[derive(Clone)]
struct Keys<I> { inner: I }

impl<I: Iterator> Iterator for Keys<I> where I::Item: Halves {
    type Item = I::Item::Key;
    fn has_next(&mut self) -> bool { self.inner.has_next() }
    fn take_next(&mut self) -> I::Item::Key { self.inner.take_next().halves().0 }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Keys<I> where I::Item: Halves { fn len(&self) -> usize { self.inner.len() } }
impl<I> Debug for Keys<I> { fn fmt(&self) = unsupported; }

#[derive(Clone)]
struct Values<I> { inner: I }

impl<I: Iterator> Iterator for Values<I> where I::Item: Halves {
    type Item = I::Item::Value;
    fn has_next(&mut self) -> bool { self.inner.has_next() }
    fn take_next(&mut self) -> I::Item::Value { self.inner.take_next().halves().1 }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Values<I> where I::Item: Halves { fn len(&self) -> usize { self.inner.len() } }
impl<I> Debug for Values<I> { fn fmt(&self) = unsupported; }
