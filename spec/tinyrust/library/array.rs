// Arrays. `N` stands for a length, though it is declared like a type. Most methods are a slice's.

trait Unsize {
    type Slice;
    const fn unsize(&self) -> &Self::Slice;
    const fn unsize_mut(&mut self) -> &mut Self::Slice;
}

impl<T, N> Unsize for [T; N] {
    type Slice = [T];
    const fn unsize(&self) -> &[T] = array_slice;
    const fn unsize_mut(&mut self) -> &mut [T] = array_slice;
}

impl<T, N> [T; N] {
    pub const fn len(&self) -> usize = array_length;
    pub const fn as_slice(&self) -> &[T] = array_slice;
    pub const fn as_mut_slice(&mut self) -> &mut [T] = array_slice;

    pub fn map<F: FnMut(T) -> U, U>(self, mut f: F) -> [U; N] {
        let mut results = Vec::with_capacity(self.len());
        for element in self { results.push(f(element)); }
        array_of(results)
    }
}

// The Vec must have N elements.
fn array_of<T, N>(mut elements: Vec<T>) -> [T; N] {
    let array = move_out(as_array(&mut elements.buffer.view(1)[0]));
    elements.length = 0;
    array
}

fn as_array<T, N>(first: &mut T) -> &mut [T; N] = cast;

// From 1 to 32, as the solver knows. Longer arrays have no default in Rust.
trait ShortLength {}

impl<T: Default, N: ShortLength> Default for [T; N] { fn default() -> Self { [(); N].map(|_| T::default()) } }
impl<T: Clone, N> Clone for [T; N] { fn clone(&self) -> Self = clone_parts; }
impl<T: Debug, N> Debug for [T; N] { fn fmt(&self) { Debug::fmt(self.as_slice()) } }

impl<T: PartialEq<U>, U, N> PartialEq<[U; N]> for [T; N] { fn eq(&self, other: &[U; N]) -> bool { self.equals(other) } }
impl<T: PartialEq<U>, U, N> PartialEq<[U]> for [T; N] { fn eq(&self, other: &[U]) -> bool { self.equals(other) } }
impl<T: PartialEq<U>, U, N> PartialEq<&[U]> for [T; N] { fn eq(&self, other: &&[U]) -> bool { self.equals(other) } }
impl<T: PartialEq<U>, U, N> PartialEq<&mut [U]> for [T; N] { fn eq(&self, other: &&mut [U]) -> bool { self.equals(other) } }
impl<T: Eq, N> Eq for [T; N] {}
impl<T: Ord, N> Ord for [T; N] {}

impl<T: PartialOrd, N> PartialOrd for [T; N] {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { self.order(other) }
}

// Its elements are moved to the heap, where what is left of them can be dropped.
impl<T, N> IntoIterator for [T; N] {
    type IntoIter = IntoIter<T>;
    fn into_iter(self) -> IntoIter<T> { vec_of(self).into_iter() }
}

impl<'a, T, N> IntoIterator for &'a [T; N] {
    type IntoIter = Iter<'a, T>;
    fn into_iter(self) -> Iter<'a, T> { self.iter() }
}

impl<'a, T, N> IntoIterator for &'a mut [T; N] {
    type IntoIter = IterMut<'a, T>;
    fn into_iter(self) -> IterMut<'a, T> { self.iter_mut() }
}
