// Cutting a slice into pieces.

impl<T> [T] {
    pub fn chunks_exact(&self, size: usize) -> ChunksExact<'_, T> {
        let chunks = self.chunks(size);
        let (rest, remainder) = self.split_at(self.len() / size * size);
        ChunksExact { whole: Chunks { rest, ..chunks }, remainder }
    }

    pub fn chunks_mut(&mut self, size: usize) -> ChunksMut<'_, T> {
        assert!(size != 0, "chunk size must be non-zero");
        ChunksMut { rest: self, size }
    }

    pub fn split<F: FnMut(&T) -> bool>(&self, separates: F) -> SplitSlice<'_, T, F> { SplitSlice { rest: Some(self), separates } }
}

// ---- chunks_exact

struct ChunksExact<'a, T> { whole: Chunks<'a, T>, remainder: &'a [T] }

impl<'a, T> ChunksExact<'a, T> { pub fn remainder(&self) -> &'a [T] { self.remainder } }

impl<'a, T> Iterator for ChunksExact<'a, T> {
    type Item = &'a [T];
    fn has_next(&mut self) -> bool { self.whole.has_next() }
    fn take_next(&mut self) -> &'a [T] { self.whole.take_next() }
}

impl<'a, T> DoubleEndedIterator for ChunksExact<'a, T> { fn take_last(&mut self) -> &'a [T] { self.whole.take_last() } }
impl<T> ExactSizeIterator for ChunksExact<T> { fn len(&self) -> usize { self.whole.len() } }
impl<T> Clone for ChunksExact<T> { fn clone(&self) -> Self { ChunksExact { whole: self.whole.clone(), ..*self } } }
impl<T> Debug for ChunksExact<T> { fn fmt(&self) = unsupported; }

// ---- chunks_mut

struct ChunksMut<'a, T> { rest: &'a mut [T], size: usize }

impl<'a, T> Iterator for ChunksMut<'a, T> {
    type Item = &'a mut [T];
    fn has_next(&mut self) -> bool { !self.rest.is_empty() }

    fn take_next(&mut self) -> &'a mut [T] {
        let end = self.size.min(self.rest.len());
        let chunk = self.rest.cut_mut(0, end);
        self.rest = self.rest.cut_mut(end, self.rest.len() - end);
        chunk
    }
}

impl<'a, T> DoubleEndedIterator for ChunksMut<'a, T> {
    fn take_last(&mut self) -> &'a mut [T] {
        let start = (self.rest.len() - 1) / self.size * self.size;
        let chunk = self.rest.cut_mut(start, self.rest.len() - start);
        self.rest = self.rest.cut_mut(0, start);
        chunk
    }
}

impl<T> ExactSizeIterator for ChunksMut<T> { fn len(&self) -> usize { self.rest.len().div_ceil(self.size) } }
impl<T> Debug for ChunksMut<T> { fn fmt(&self) = unsupported; }

// ---- split

struct SplitSlice<'a, T, F> { rest: Option<&'a [T]>, separates: F }

impl<'a, T, F: FnMut(&T) -> bool> Iterator for SplitSlice<'a, T, F> {
    type Item = &'a [T];
    fn has_next(&mut self) -> bool { self.rest.is_some() }

    fn take_next(&mut self) -> &'a [T] {
        let rest = self.rest.take().unwrap();
        let Some(at) = rest.iter().position(|element| (self.separates)(element)) else { return rest };
        self.rest = Some(&rest[at + 1..]);
        &rest[..at]
    }
}

impl<'a, T, F: FnMut(&T) -> bool> DoubleEndedIterator for SplitSlice<'a, T, F> {
    fn take_last(&mut self) -> &'a [T] {
        let rest = self.rest.take().unwrap();
        let Some(at) = rest.iter().rposition(|element| (self.separates)(element)) else { return rest };
        self.rest = Some(&rest[..at]);
        &rest[at + 1..]
    }
}

impl<T, F: Clone> Clone for SplitSlice<T, F> { fn clone(&self) -> Self { SplitSlice { separates: self.separates.clone(), ..*self } } }
impl<T, F> Debug for SplitSlice<T, F> { fn fmt(&self) = unsupported; }
