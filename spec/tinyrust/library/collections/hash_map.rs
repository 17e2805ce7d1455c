// HashMap. The pairs lie in one Vec, and those whose digests fall in one bucket form a chain.

pub mod std {
    pub mod collections {
        pub struct HashMap<K, V> { pairs: Vec<Pair<K, V>>, buckets: Vec<Option<usize>> }
    }
}

use std::collections::HashMap;

#[derive(Clone)]
struct Pair<K, V> { key: K, value: V, digest: u32, next: Option<usize> }

// What a key can be looked up by.
trait Borrow<Q> { fn as_key(&self) -> &Q; }

impl<T> Borrow<T> for T { fn as_key(&self) -> &T { self } }
impl<T> Borrow<T> for &T { fn as_key(&self) -> &T { *self } }
impl<T> Borrow<T> for &mut T { fn as_key(&self) -> &T { &**self } }
impl<T> Borrow<T> for Box<T> { fn as_key(&self) -> &T { &**self } }
impl<T> Borrow<[T]> for Vec<T> { fn as_key(&self) -> &[T] { self.as_slice() } }
impl<T, N> Borrow<[T]> for [T; N] { fn as_key(&self) -> &[T] { self.as_slice() } }
impl Borrow<str> for String { fn as_key(&self) -> &str { self.as_str() } }

// ---- The chains

impl<K, V> HashMap<K, V> {
    fn bucket_of(&self, digest: u32) -> usize { digest as usize % self.buckets.len() }

    fn link(&mut self, at: usize) {
        let bucket = self.bucket_of(self.pairs[at].digest);
        self.pairs[at].next = self.buckets[bucket].replace(at);
    }

    fn unlink(&mut self, at: usize) {
        let (bucket, next) = (self.bucket_of(self.pairs[at].digest), self.pairs[at].next);
        let mut before = self.buckets[bucket].unwrap();
        if before == at { self.buckets[bucket] = next; return; }
        while self.pairs[before].next != Some(at) { before = self.pairs[before].next.unwrap(); }
        self.pairs[before].next = next;
    }

    // The number of buckets is odd, so that every bit of a digest counts.
    fn link_all(&mut self) {
        self.buckets = vec![None; 2 * self.pairs.len() + 7];
        for at in 0..self.pairs.len() { self.link(at); }
    }

    fn locate<Q: Hash + Eq>(&self, key: &Q) -> Option<usize> where K: Borrow<Q> {
        if self.pairs.is_empty() { return None; }
        let digest = Q::digest(key);
        let mut at = self.buckets[self.bucket_of(digest)]?;
        while self.pairs[at].digest != digest || !is_key(&self.pairs[at].key, key) { at = self.pairs[at].next?; }
        Some(at)
    }

    // The key must be new.
    fn add_pair(&mut self, key: K, value: V, digest: u32) -> usize {
        let at = self.pairs.len();
        self.pairs.push(Pair { key, value, digest, next: None });
        if at < self.buckets.len() { self.link(at) } else { self.link_all() }
        at
    }

    // The last pair fills the gap.
    fn take_pair(&mut self, at: usize) -> (K, V) {
        let last = self.pairs.len() - 1;
        self.unlink(at);
        if at < last { self.unlink(last); }
        let Pair { key, value, .. } = self.pairs.swap_remove(at);
        if at < last { self.link(at); }
        (key, value)
    }
}

fn is_key<K: Borrow<Q>, Q: Eq>(own: &K, wanted: &Q) -> bool {
    let own: &Q = K::as_key(own);
    *own == *wanted
}

// ---- Methods

impl<K, V> HashMap<K, V> {
    pub fn new() -> Self { HashMap::with_capacity(0) }
    pub fn with_capacity(capacity: usize) -> Self { HashMap { pairs: Vec::with_capacity(capacity), buckets: Vec::new() } }
    pub fn len(&self) -> usize { self.pairs.len() }
    pub fn is_empty(&self) -> bool { self.pairs.is_empty() }
    pub fn clear(&mut self) { *self = HashMap::new() }

    pub fn iter(&self) -> Pairs<Iter<'_, Pair<K, V>>> { Pairs { inner: self.pairs.iter() } }
    pub fn iter_mut(&mut self) -> Pairs<IterMut<'_, Pair<K, V>>> { Pairs { inner: self.pairs.iter_mut() } }
    pub fn keys(&self) -> Keys<Iter<'_, Pair<K, V>>> { Keys { inner: self.pairs.iter() } }
    pub fn into_keys(self) -> Keys<IntoIter<Pair<K, V>>> { Keys { inner: self.pairs.into_iter() } }
    pub fn values(&self) -> Values<Iter<'_, Pair<K, V>>> { Values { inner: self.pairs.iter() } }
    pub fn values_mut(&mut self) -> Values<IterMut<'_, Pair<K, V>>> { Values { inner: self.pairs.iter_mut() } }
    pub fn into_values(self) -> Values<IntoIter<Pair<K, V>>> { Values { inner: self.pairs.into_iter() } }

    pub fn retain<F: FnMut(&K, &mut V) -> bool>(&mut self, mut keeps: F) {
        self.pairs.retain_mut(|pair| keeps(&pair.key, &mut pair.value));
        self.link_all();
    }
}

impl<K: Hash + Eq, V> HashMap<K, V> {
    pub fn contains_key<Q: Hash + Eq>(&self, key: &Q) -> bool where K: Borrow<Q> { self.locate::<Q>(key).is_some() }
    pub fn get<Q: Hash + Eq>(&self, key: &Q) -> Option<&V> where K: Borrow<Q> { Some(&self.pairs[self.locate::<Q>(key)?].value) }
    pub fn remove<Q: Hash + Eq>(&mut self, key: &Q) -> Option<V> where K: Borrow<Q> { Some(self.remove_entry::<Q>(key)?.1) }

    // `map[key]`, which cannot be assigned to
    fn element<Q: Hash + Eq>(&self, key: &Q) -> &V where K: Borrow<Q> { self.get::<Q>(key).expect("no entry found for key") }

    pub fn get_mut<Q: Hash + Eq>(&mut self, key: &Q) -> Option<&mut V> where K: Borrow<Q> {
        let at = self.locate::<Q>(key)?;
        Some(&mut self.pairs[at].value)
    }

    pub fn remove_entry<Q: Hash + Eq>(&mut self, key: &Q) -> Option<(K, V)> where K: Borrow<Q> {
        let at = self.locate::<Q>(key)?;
        Some(self.take_pair(at))
    }

    pub fn insert(&mut self, key: K, value: V) -> Option<V> {
        if let Some(at) = self.locate::<K>(&key) { return Some(std::mem::replace(&mut self.pairs[at].value, value)); }
        let digest = K::digest(&key);
        self.add_pair(key, value, digest);
        None
    }

    pub fn entry(&mut self, key: K) -> Entry<'_, K, V> {
        Entry { at: self.locate::<K>(&key), digest: K::digest(&key), key, map: self }
    }

    pub fn extend<I: IntoIterator>(&mut self, items: I) where I::IntoIter: Iterator, Self: Extend<I::IntoIter::Item> {
        for item in items.into_iter() { self.add_item(item); }
    }
}

// ---- Entries

struct Entry<'a, K, V> { map: &'a mut HashMap<K, V>, key: K, digest: u32, at: Option<usize> }

impl<'a, K, V> Entry<'a, K, V> {
    pub fn key(&self) -> &K { &self.key }
    pub fn or_insert(self, value: V) -> &'a mut V { self.or_insert_with(|| value) }
    pub fn or_default(self) -> &'a mut V where V: Default { self.or_insert_with(V::default) }

    pub fn or_insert_with<F: FnOnce() -> V>(self, make: F) -> &'a mut V {
        let at = match self.at { Some(at) => at, None => self.map.add_pair(self.key, make(), self.digest) };
        &mut self.map.pairs[at].value
    }

    pub fn and_modify<F: FnOnce(&mut V)>(self, modify: F) -> Self {
        if let Some(at) = self.at { modify(&mut self.map.pairs[at].value) }
        self
    }
}

impl<K, V> Debug for Entry<K, V> { fn fmt(&self) = unsupported; }

// ---- Traits

impl<K, V> Default for HashMap<K, V> { fn default() -> Self { HashMap::new() } }
impl<K: Clone, V: Clone> Clone for HashMap<K, V> { fn clone(&self) -> Self { HashMap { pairs: self.pairs.clone(), buckets: self.buckets.clone() } } }
impl<K: Hash + Eq, V, N> From<[(K, V); N]> for HashMap<K, V> { fn from(pairs: [(K, V); N]) -> Self { pairs.into_iter().collect() } }
impl<K: Hash + Eq, V> Extend<(K, V)> for HashMap<K, V> { fn add_item(&mut self, item: (K, V)) { self.insert(item.0, item.1); } }
impl<K: Hash + Eq + Copy, V: Copy> Extend<(&K, &V)> for HashMap<K, V> { fn add_item(&mut self, item: (&K, &V)) { self.insert(*item.0, *item.1); } }
impl<K: Hash + Eq, V: Eq> Eq for HashMap<K, V> {}

impl<K: Hash + Eq, V: PartialEq> PartialEq for HashMap<K, V> {
    fn eq(&self, other: &Self) -> bool { self.len() == other.len() && self.iter().all(|(key, value)| other.get::<K>(key) == Some(value)) }
}

impl<K: Hash + Eq, V> FromIterator<(K, V)> for HashMap<K, V> {
    fn empty() -> Self { HashMap::new() }
    fn gather(&mut self, item: (K, V)) { self.insert(item.0, item.1); }
}

impl<K: Debug, V: Debug> Debug for HashMap<K, V> {
    fn fmt(&self) {
        debug_open("{");
        for pair in &self.pairs { debug_item(); Debug::fmt(&pair.key); write_text(": "); Debug::fmt(&pair.value); }
        debug_close("}")
    }
}

impl<K, V> IntoIterator for HashMap<K, V> {
    type IntoIter = Pairs<IntoIter<Pair<K, V>>>;
    fn into_iter(self) -> Pairs<IntoIter<Pair<K, V>>> { Pairs { inner: self.pairs.into_iter() } }
}

impl<'a, K, V> IntoIterator for &'a HashMap<K, V> {
    type IntoIter = Pairs<Iter<'a, Pair<K, V>>>;
    fn into_iter(self) -> Pairs<Iter<'a, Pair<K, V>>> { self.iter() }
}

impl<'a, K, V> IntoIterator for &'a mut HashMap<K, V> {
    type IntoIter = Pairs<IterMut<'a, Pair<K, V>>>;
    fn into_iter(self) -> Pairs<IterMut<'a, Pair<K, V>>> { self.iter_mut() }
}
