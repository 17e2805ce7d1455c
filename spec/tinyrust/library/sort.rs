// Sorting and searching a slice.
//
// A closure can see which elements are compared, and Rust does not promise that. Up to
// LONGEST_FOR_INSERTION elements, and in a search, they are the same here as in `std`.

const LONGEST_FOR_INSERTION: usize = 20;

impl<T> [T] {
    pub fn sort(&mut self) where T: Ord { self.merge_sort(&mut |a: &T, b: &T| *a < *b) }

    pub fn sort_by<F: FnMut(&T, &T) -> Ordering>(&mut self, mut compare: F) {
        self.merge_sort(&mut |a: &T, b: &T| compare(a, b).is_lt())
    }

    pub fn sort_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, mut key: F) {
        self.merge_sort(&mut |a: &T, b: &T| key(a) < key(b))
    }

    pub fn sort_unstable(&mut self) where T: Ord { self.sort() }
    pub fn sort_unstable_by<F: FnMut(&T, &T) -> Ordering>(&mut self, compare: F) { self.sort_by(compare) }
    pub fn sort_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, key: F) { self.sort_by_key(key) }

    fn merge_sort<F: FnMut(&T, &T) -> bool>(&mut self, is_less: &mut F) {
        if self.len() <= LONGEST_FOR_INSERTION { return self.insertion_sort(is_less); }
        let middle = self.len() / 2;
        self.cut_mut(0, middle).merge_sort(is_less);
        self.cut_mut(middle, self.len() - middle).merge_sort(is_less);
        self.merge(middle, is_less)
    }

    fn insertion_sort<F: FnMut(&T, &T) -> bool>(&mut self, is_less: &mut F) {
        for next in 1..self.len() {
            let value = move_out(&mut self[next]);
            let mut gap = next;
            while gap > 0 && is_less(&value, &self[gap - 1]) {
                let moved = move_out(&mut self[gap - 1]);
                move_in(&mut self[gap], moved);
                gap -= 1;
            }
            move_in(&mut self[gap], value);
        }
    }

    // The left half waits on the heap. Once it is used up, the rest of the right half is in place.
    fn merge<F: FnMut(&T, &T) -> bool>(&mut self, middle: usize, is_less: &mut F) {
        let buffer = Buffer::new(middle);
        let waiting = buffer.view(middle);
        for at in 0..middle { move_in(&mut waiting[at], move_out(&mut self[at])); }
        let (mut left, mut right) = (0, middle);
        while left < middle {
            let gap = left + right - middle;
            let least = if right < self.len() && is_less(&self[right], &waiting[left]) {
                right += 1;
                move_out(&mut self[right - 1])
            } else {
                left += 1;
                move_out(&mut waiting[left - 1])
            };
            move_in(&mut self[gap], least);
        }
        buffer.free();
    }

    pub fn is_sorted(&self) -> bool where T: PartialOrd {
        for at in 1..self.len() { if !(self[at - 1] <= self[at]) { return false; } }
        true
    }

    pub fn binary_search(&self, wanted: &T) -> Result<usize, usize> where T: Ord {
        self.binary_search_by(|element| Ord::cmp(element, wanted))
    }

    pub fn binary_search_by_key<'a, K: Ord, F: FnMut(&'a T) -> K>(&'a self, wanted: &K, mut key: F) -> Result<usize, usize> {
        self.binary_search_by(|element| Ord::cmp(&key(element), wanted))
    }

    pub fn partition_point<F: FnMut(&T) -> bool>(&self, mut is_before: F) -> usize {
        self.binary_search_by(|element| if is_before(element) { Ordering::Less } else { Ordering::Greater }).unwrap_err()
    }

    // It looks for the last element that is not greater, which lies among `count` from `first` on.
    pub fn binary_search_by<'a, F: FnMut(&'a T) -> Ordering>(&'a self, mut compare: F) -> Result<usize, usize> {
        if self.is_empty() { return Err(0); }
        let (mut first, mut count) = (0, self.len());
        while count > 1 {
            if compare(&self[first + count / 2]).is_le() { first += count / 2; }
            count -= count / 2;
        }
        match compare(&self[first]) {
            Ordering::Less => Err(first + 1),
            Ordering::Equal => Ok(first),
            Ordering::Greater => Err(first),
        }
    }
}

pub mod std {
    pub mod cmp {
        #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
        pub struct Reverse<T>(pub T);

        impl<T: PartialOrd> PartialOrd for Reverse<T> {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> { T::partial_cmp(&other.0, &self.0) }
        }

        impl<T: Ord> Ord for Reverse<T> {}
    }
}
