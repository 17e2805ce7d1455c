// Ranges. A `for` directly over `a..b` or `a..=b`, with integers,
// does not come here: elaborate/loops.c makes a counting loop of it.

// What can be counted through.
trait Step: Clone + PartialOrd {
    fn steps_to(&self, later: &Self) -> usize;
    fn forward(&self, count: usize) -> Self;
    fn backward(&self, count: usize) -> Self;
}

impl<T: Integer> Step for T {
    // A signed difference may wrap around. Its sign bit then counts as a digit.
    fn steps_to(&self, later: &T) -> usize {
        let gap = later.wrapping_sub(*self);
        if gap >= 0 { return gap as usize; }
        (gap ^ T::min_value()) as usize + (1 << (T::width() - 1))
    }

    fn backward(&self, count: usize) -> T { self.wrapping_sub(count as T) }

    fn forward(&self, count: usize) -> T {
        let later = self.wrapping_add(count as T);
        assert!(later >= *self && self.steps_to(&later) == count, "attempt to add with overflow");
        later
    }
}

// The characters in a row, without the gap that the surrogates leave.
impl char {
    fn rank(self) -> usize { self as usize - if self > '\u{d7ff}' { 0x800 } else { 0 } }

    fn with_rank(rank: usize) -> char {
        assert!(rank <= char::MAX.rank(), "overflow in `Step::forward`");
        char::from_code(rank as u32 + if rank > 0xd7ff { 0x800 } else { 0 })
    }
}

impl Step for char {
    fn steps_to(&self, later: &char) -> usize { later.rank() - self.rank() }
    fn forward(&self, count: usize) -> char { char::with_rank(self.rank().saturating_add(count)) }
    fn backward(&self, count: usize) -> char { char::with_rank(self.rank() - count) }
}

// ---- a..b

#[derive(Clone, PartialEq, Eq, Hash)]
struct Range<T> { pub start: T, pub end: T, }

impl<T: PartialOrd> Range<T> {
    pub fn contains(&self, item: &T) -> bool { self.start <= *item && *item < self.end }
    pub fn is_empty(&self) -> bool { !(self.start < self.end) }
}

impl<T: Step> Range<T> {
    fn steps(&self) -> usize {
        if self.start < self.end { self.start.steps_to(&self.end) } else { 0 }
    }
}

impl<T: Step> Iterator for Range<T> {
    type Item = T;
    fn has_next(&mut self) -> bool { self.start < self.end }
    fn skip_next(&mut self, count: usize) {
        self.start = self.start.forward(count.min(self.steps()));
    }

    fn take_next(&mut self) -> T {
        let next = self.start.forward(1);
        std::mem::replace(&mut self.start, next)
    }
}

impl<T: Step> DoubleEndedIterator for Range<T> {
    fn skip_last(&mut self, count: usize) { self.end = self.end.backward(count.min(self.steps())); }

    fn take_last(&mut self) -> T {
        self.end = self.end.backward(1);
        self.end.clone()
    }
}

trait HasRangeLength = i8 | i16 | i32 | isize | u8 | u16 | u32 | usize;
impl<T: HasRangeLength> ExactSizeIterator for Range<T> { fn len(&self) -> usize { self.steps() } }

impl<T: Default> Default for Range<T> { fn default() -> Self { T::default()..T::default() } }

impl<T: Debug> Debug for Range<T> {
    fn fmt(&self) {
        Debug::fmt(&self.start);
        write_text("..");
        Debug::fmt(&self.end);
    }
}

// ---- a..=b

// The flag is there because `end` may be the largest value, with none after it.
#[derive(Clone, PartialEq, Eq, Hash)]
struct RangeInclusive<T> { start: T, end: T, is_done: bool, }

impl<T: PartialOrd> RangeInclusive<T> {
    pub fn is_empty(&self) -> bool { self.is_done || !(self.start <= self.end) }

    pub fn contains(&self, item: &T) -> bool {
        self.start <= *item && if self.is_done { *item < self.end } else { *item <= self.end }
    }
}

impl<T> RangeInclusive<T> {
    pub const fn start(&self) -> &T { &self.start }
    pub const fn end(&self) -> &T { &self.end }
}

impl<T: Step> RangeInclusive<T> {
    // How far an end can move of the `count` steps asked for. Falling short exhausts the range.
    fn allow(&mut self, count: usize) -> usize {
        if Self::is_empty(self) { return 0; }
        let room = self.start.steps_to(&self.end);
        self.is_done = count > room;
        count.min(room)
    }
}

impl<T: Step> Iterator for RangeInclusive<T> {
    type Item = T;
    fn has_next(&mut self) -> bool { !Self::is_empty(self) }

    fn skip_next(&mut self, count: usize) {
        let steps = self.allow(count);
        self.start = self.start.forward(steps);
    }

    fn take_next(&mut self) -> T {
        let first = self.start.clone();
        self.skip_next(1);
        first
    }
}

impl<T: Step> DoubleEndedIterator for RangeInclusive<T> {
    fn skip_last(&mut self, count: usize) {
        let steps = self.allow(count);
        self.end = self.end.backward(steps);
    }

    fn take_last(&mut self) -> T {
        let last = self.end.clone();
        self.skip_last(1);
        last
    }
}

trait HasInclusiveLength = i8 | i16 | u8 | u16;
impl<T: HasInclusiveLength> ExactSizeIterator for RangeInclusive<T> {
    fn len(&self) -> usize { if self.is_empty() { 0 } else { self.start.steps_to(&self.end) + 1 } }
}

impl<T: Debug> Debug for RangeInclusive<T> {
    fn fmt(&self) {
        Debug::fmt(&self.start);
        write_text("..=");
        Debug::fmt(&self.end);
        if self.is_done { write_text(" (exhausted)"); }
    }
}

// ---- a..

#[derive(Clone, PartialEq, Eq, Hash)]
struct RangeFrom<T> { pub start: T, }

impl<T: PartialOrd> RangeFrom<T> {
    pub fn contains(&self, item: &T) -> bool { self.start <= *item }
}

impl<T: Step> Iterator for RangeFrom<T> {
    type Item = T;
    fn has_next(&mut self) -> bool { true }
    fn skip_next(&mut self, count: usize) { self.start = self.start.forward(count); }

    fn take_next(&mut self) -> T {
        let next = self.start.forward(1);
        std::mem::replace(&mut self.start, next)
    }
}

impl<T: Debug> Debug for RangeFrom<T> {
    fn fmt(&self) {
        Debug::fmt(&self.start);
        write_text("..");
    }
}

// ---- ..b, ..=b and .., which are for indexing

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct RangeTo<T> { pub end: T }

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct RangeToInclusive<T> { pub end: T }

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct RangeFull {}

impl<T: Debug> Debug for RangeTo<T> { fn fmt(&self) { write_text(".."); Debug::fmt(&self.end) } }
impl<T: Debug> Debug for RangeToInclusive<T> { fn fmt(&self) { write_text("..="); Debug::fmt(&self.end) } }
impl Debug for RangeFull { fn fmt(&self) { write_text("..") } }
