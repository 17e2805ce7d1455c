// Searching in a string, and splitting it where something is found.

// What can be searched for. A match is given by its start and its end.
trait Pattern {
    fn first_in(&mut self, text: &str) -> Option<(usize, usize)>;
    fn last_in(&mut self, text: &str) -> Option<(usize, usize)>;
    fn prefix_length(&mut self, text: &str) -> Option<usize>;
    fn suffix_length(&mut self, text: &str) -> Option<usize>;
}

// ---- Text as a pattern

trait Needle { fn needle(&self) -> &str; }
impl Needle for &str { fn needle(&self) -> &str { self } }
impl Needle for &&str { fn needle(&self) -> &str { self } }
impl Needle for &String { fn needle(&self) -> &str { self } }

impl<N: Needle> Pattern for N {
    fn first_in(&mut self, text: &str) -> Option<(usize, usize)> {
        let start = text.position(self.needle());
        if start <= text.len() { Some((start, start + self.needle().len())) } else { None }
    }

    fn last_in(&mut self, text: &str) -> Option<(usize, usize)> {
        for end in (0..=text.len()).rev() {
            if text.is_char_boundary(end) && let Some(length) = self.suffix_length(text.slice(0, end)) { return Some((end - length, end)); }
        }
        None
    }

    fn prefix_length(&mut self, text: &str) -> Option<usize> {
        let length = self.needle().len();
        if length <= text.len() && text.slice(0, length).order(self.needle()) == 0 { Some(length) } else { None }
    }

    fn suffix_length(&mut self, text: &str) -> Option<usize> {
        let length = self.needle().len();
        if length <= text.len() { self.prefix_length(text.after(text.len() - length)) } else { None }
    }
}

// ---- Characters as a pattern. Unlike text, they are found at the same places from either end.

trait CharPattern {
    fn accepts(&mut self, c: char) -> bool;

    // Beyond the end if there is none.
    fn position_in(&mut self, text: &str) -> usize {
        for (at, c) in text.char_indices() { if self.accepts(c) { return at; } }
        text.len() + 1
    }
}

impl CharPattern for char {
    fn accepts(&mut self, c: char) -> bool { *self == c }
    fn position_in(&mut self, text: &str) -> usize { text.position(&String::from(*self)) }
}

impl<N> CharPattern for [char; N] { fn accepts(&mut self, c: char) -> bool { self.contains(&c) } }
impl<N> CharPattern for &[char; N] { fn accepts(&mut self, c: char) -> bool { self.contains(&c) } }
impl CharPattern for &[char] { fn accepts(&mut self, c: char) -> bool { self.contains(&c) } }
impl<F: FnMut(char) -> bool> CharPattern for F { fn accepts(&mut self, c: char) -> bool { self(c) } }

impl<P: CharPattern> Pattern for P {
    fn first_in(&mut self, text: &str) -> Option<(usize, usize)> {
        let start = self.position_in(text);
        if start < text.len() { Some((start, start + text.char_at(start).len_utf8())) } else { None }
    }

    fn last_in(&mut self, text: &str) -> Option<(usize, usize)> {
        for (at, c) in text.char_indices().rev() { if self.accepts(c) { return Some((at, at + c.len_utf8())); } }
        None
    }

    fn prefix_length(&mut self, text: &str) -> Option<usize> {
        if !text.is_empty() && self.accepts(text.char_at(0)) { Some(text.char_at(0).len_utf8()) } else { None }
    }

    fn suffix_length(&mut self, text: &str) -> Option<usize> {
        let last = text.chars().next_back()?;
        if self.accepts(last) { Some(last.len_utf8()) } else { None }
    }
}

// ---- The methods

impl str {
    pub fn contains<P: Pattern>(&self, mut pattern: P) -> bool { pattern.first_in(self).is_some() }
    pub fn find<P: Pattern>(&self, mut pattern: P) -> Option<usize> { Some(pattern.first_in(self)?.0) }
    pub fn rfind<P: Pattern>(&self, mut pattern: P) -> Option<usize> { Some(pattern.last_in(self)?.0) }
    pub fn starts_with<P: Pattern>(&self, mut pattern: P) -> bool { pattern.prefix_length(self).is_some() }
    pub fn ends_with<P: Pattern>(&self, mut pattern: P) -> bool { pattern.suffix_length(self).is_some() }
    pub fn strip_prefix<P: Pattern>(&self, mut pattern: P) -> Option<&str> { Some(self.after(pattern.prefix_length(self)?)) }
    pub fn strip_suffix<P: Pattern>(&self, mut pattern: P) -> Option<&str> { Some(self.slice(0, self.len() - pattern.suffix_length(self)?)) }

    fn around(&self, (start, end): (usize, usize)) -> (&str, &str) { (self.slice(0, start), self.after(end)) }
    pub fn split_once<P: Pattern>(&self, mut pattern: P) -> Option<(&str, &str)> { Some(self.around(pattern.first_in(self)?)) }
    pub fn rsplit_once<P: Pattern>(&self, mut pattern: P) -> Option<(&str, &str)> { Some(self.around(pattern.last_in(self)?)) }

    pub fn trim_start_matches<P: Pattern>(&self, mut pattern: P) -> &str { self.without_prefixes(&mut pattern) }
    pub fn trim_end_matches<P: Pattern>(&self, mut pattern: P) -> &str { self.without_suffixes(&mut pattern) }
    pub fn trim_matches<P: CharPattern>(&self, mut pattern: P) -> &str { self.without_prefixes(&mut pattern).without_suffixes(&mut pattern) }

    fn without_prefixes<P: Pattern>(&self, pattern: &mut P) -> &str {
        let mut rest = self;
        while let Some(length @ 1..) = P::prefix_length(pattern, rest) { rest = rest.after(length); }
        rest
    }

    fn without_suffixes<P: Pattern>(&self, pattern: &mut P) -> &str {
        let mut rest = self;
        while let Some(length @ 1..) = P::suffix_length(pattern, rest) { rest = rest.slice(0, rest.len() - length); }
        rest
    }

    pub fn replace<P: Pattern>(&self, pattern: P, with: &str) -> String { self.replacen(pattern, with, self.len() + 1) }

    pub fn replacen<P: Pattern>(&self, pattern: P, with: &str, count: usize) -> String {
        let mut result = String::new();
        let mut pieces = self.split(pattern);
        for _ in 0..count {
            result.push_str(pieces.take_next());
            if pieces.is_done { return result; }
            result.push_str(with);
        }
        result + pieces.rest
    }

    pub fn split<P: Pattern>(&self, pattern: P) -> Split<'_, P> { Split { rest: self, pattern, separator: None, is_done: false } }
    pub fn rsplit<P: Pattern>(&self, pattern: P) -> RSplit<'_, P> { RSplit { pieces: self.split(pattern) } }
    pub fn splitn<P: Pattern>(&self, count: usize, pattern: P) -> SplitN<'_, P> { SplitN { pieces: self.split(pattern), left: count } }
    pub fn matches<P: Pattern>(&self, pattern: P) -> Matches<'_, P> { Matches { pieces: self.split(pattern), first: None } }
}

// ---- split

// `separator` is the one that ended the last piece.
#[derive(Clone)]
struct Split<'a, P> { rest: &'a str, pattern: P, separator: Option<&'a str>, is_done: bool }

// The empty string is found once between any two characters, so after it one is passed over.
impl<'a, P: Pattern> Split<'a, P> {
    fn first_match(&mut self) -> Option<(usize, usize)> {
        let passed = if let Some("") = self.separator { self.rest.chars().next()?.len_utf8() } else { 0 };
        let (start, end) = self.pattern.first_in(self.rest.after(passed))?;
        Some((passed + start, passed + end))
    }

    fn last_match(&mut self) -> Option<(usize, usize)> {
        let passed = if let Some("") = self.separator { self.rest.chars().next_back()?.len_utf8() } else { 0 };
        self.pattern.last_in(self.rest.slice(0, self.rest.len() - passed))
    }

    fn cut_off(&mut self, from_end: bool) -> &'a str {
        let found = if from_end { self.last_match() } else { self.first_match() };
        let Some((start, end)) = found else {
            (self.separator, self.is_done) = (None, true);
            return self.rest;
        };
        let (before, after) = self.rest.around((start, end));
        self.separator = Some(self.rest.slice(start, end));
        self.rest = if from_end { before } else { after };
        if from_end { after } else { before }
    }
}

impl<'a, P: Pattern> Iterator for Split<'a, P> {
    type Item = &'a str;
    fn has_next(&mut self) -> bool { !self.is_done }
    fn take_next(&mut self) -> &'a str { self.cut_off(false) }
}

impl<'a, P: CharPattern> DoubleEndedIterator for Split<'a, P> { fn take_last(&mut self) -> &'a str { self.cut_off(true) } }
impl<'a, P> Debug for Split<'a, P> { fn fmt(&self) = unsupported; }

#[derive(Clone)]
struct RSplit<'a, P> { pieces: Split<'a, P> }

impl<'a, P: Pattern> Iterator for RSplit<'a, P> {
    type Item = &'a str;
    fn has_next(&mut self) -> bool { !self.pieces.is_done }
    fn take_next(&mut self) -> &'a str { self.pieces.cut_off(true) }
}

impl<'a, P: CharPattern> DoubleEndedIterator for RSplit<'a, P> { fn take_last(&mut self) -> &'a str { self.pieces.cut_off(false) } }
impl<'a, P> Debug for RSplit<'a, P> { fn fmt(&self) = unsupported; }

#[derive(Clone)]
struct SplitN<'a, P> { pieces: Split<'a, P>, left: usize }

impl<'a, P: Pattern> Iterator for SplitN<'a, P> {
    type Item = &'a str;
    fn has_next(&mut self) -> bool { self.left > 0 && !self.pieces.is_done }

    fn take_next(&mut self) -> &'a str {
        self.left -= 1;
        if self.left == 0 { self.pieces.rest } else { self.pieces.take_next() }
    }
}

impl<'a, P> Debug for SplitN<'a, P> { fn fmt(&self) = unsupported; }

// ---- matches

// `first` has been found, but not yet taken.
#[derive(Clone)]
struct Matches<'a, P> { pieces: Split<'a, P>, first: Option<&'a str> }

impl<'a, P: Pattern> Matches<'a, P> {
    fn search(&mut self, from_end: bool) -> Option<&'a str> {
        if !self.pieces.is_done { self.pieces.cut_off(from_end); }
        self.pieces.separator
    }
}

impl<'a, P: Pattern> Iterator for Matches<'a, P> {
    type Item = &'a str;
    fn take_next(&mut self) -> &'a str { self.first.take().unwrap() }

    fn has_next(&mut self) -> bool {
        if self.first.is_none() { self.first = self.search(false); }
        self.first.is_some()
    }
}

impl<'a, P: CharPattern> DoubleEndedIterator for Matches<'a, P> {
    fn take_last(&mut self) -> &'a str { match self.search(true) { Some(last) => last, None => self.take_next() } }
}

impl<'a, P> Debug for Matches<'a, P> { fn fmt(&self) = unsupported; }
