// Iterators over the pieces of a string.

impl str {
    pub fn chars(&self) -> Chars { Chars { rest: self } }
    pub fn bytes(&self) -> Bytes { Bytes { rest: self } }
    pub fn char_indices(&self) -> CharIndices { CharIndices { chars: self.chars(), at: 0 } }
    pub fn lines(&self) -> Lines { Lines { rest: self } }
    pub fn split_whitespace(&self) -> SplitWhitespace { SplitWhitespace { rest: self } }

    pub fn matches<P: Pattern>(&self, pattern: P) -> Matches<'_, P> {
        Matches { rest: self, pattern: pattern, has_begun: false }
    }

    pub fn split<P: Pattern>(&self, pattern: P) -> Split<'_, P> {
        Split { separators: self.matches(pattern), is_done: false }
    }

    // Where the part after the last `c` starts; 0 if there is none.
    fn after_last(&self, c: char) -> usize {
        for (at, other) in self.char_indices().rev() {
            if other == c { return at + c.len_utf8(); }
        }
        0
    }
}

// ---- chars

struct Chars<'a> { rest: &'a str, }

impl<'a> Chars<'a> { pub fn as_str(&self) -> &'a str { self.rest } }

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

// ---- bytes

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

// ---- char_indices

struct CharIndices<'a> { chars: Chars<'a>, at: usize, }

impl CharIndices { pub fn offset(&self) -> usize { self.at } }

impl Iterator for CharIndices {
    type Item = (usize, char);
    fn has_next(&mut self) -> bool { self.chars.has_next() }

    fn take_next(&mut self) -> (usize, char) {
        let c = self.chars.take_next();
        self.at += c.len_utf8();
        (self.at - c.len_utf8(), c)
    }
}

impl DoubleEndedIterator for CharIndices {
    fn take_last(&mut self) -> (usize, char) {
        let c = self.chars.take_last();
        (self.at + self.chars.rest.len(), c)
    }
}

impl Clone for CharIndices {
    fn clone(&self) -> Self { CharIndices { chars: self.chars.clone(), at: self.at } }
}

impl Debug for CharIndices { fn fmt(&self) = unsupported; }

// ---- lines

struct Lines<'a> { rest: &'a str, }

fn without_line_ending(line: &str) -> &str {
    let ending = if line.ends_with("\r\n") { 2 } else { line.ends_with('\n') as usize };
    line.slice(0, line.len() - ending)
}

impl<'a> Iterator for Lines<'a> {
    type Item = &'a str;
    fn has_next(&mut self) -> bool { !self.rest.is_empty() }

    fn take_next(&mut self) -> &'a str {
        let last = self.rest.position("\n").min(self.rest.len() - 1);
        let (line, rest) = self.rest.split_at(last + 1);
        self.rest = rest;
        without_line_ending(line)
    }
}

impl<'a> DoubleEndedIterator for Lines<'a> {
    fn take_last(&mut self) -> &'a str {
        let (rest, line) = self.rest.split_at(without_line_ending(self.rest).after_last('\n'));
        self.rest = rest;
        without_line_ending(line)
    }
}

impl Clone for Lines { fn clone(&self) -> Self { Lines { rest: self.rest } } }
impl Debug for Lines { fn fmt(&self) = unsupported; }

// ---- split_whitespace

struct SplitWhitespace<'a> { rest: &'a str, }

impl<'a> Iterator for SplitWhitespace<'a> {
    type Item = &'a str;

    fn has_next(&mut self) -> bool {
        self.rest = self.rest.trim();
        !self.rest.is_empty()
    }

    fn take_next(&mut self) -> &'a str {
        let mut end = 0;
        for c in self.rest.chars() {
            if c.is_whitespace() { break; }
            end += c.len_utf8();
        }
        let (word, rest) = self.rest.split_at(end);
        self.rest = rest;
        word
    }
}

impl<'a> DoubleEndedIterator for SplitWhitespace<'a> {
    fn take_last(&mut self) -> &'a str {
        let mut start = self.rest.len();
        for c in self.rest.chars().rev() {
            if c.is_whitespace() { break; }
            start -= c.len_utf8();
        }
        let (rest, word) = self.rest.split_at(start);
        self.rest = rest;
        word
    }
}

impl Clone for SplitWhitespace { fn clone(&self) -> Self { SplitWhitespace { rest: self.rest } } }
impl Debug for SplitWhitespace { fn fmt(&self) = unsupported; }

// ---- matches. Only those of a character can be found from the end: a string's may overlap.

struct Matches<'a, P> { rest: &'a str, pattern: P, has_begun: bool, }

impl<'a, P: Pattern> Matches<'a, P> {
    // Where the next one starts; beyond the end if there is none.
    fn next_position(&self) -> usize {
        let needle = self.pattern.needle();
        if !needle.is_empty() || !self.has_begun { return self.rest.position(&needle); }
        // The empty string is found once before each character, and at the end.
        if self.rest.is_empty() { 1 } else { self.rest.char_at(0).len_utf8() }
    }
}

impl<'a, P: Pattern> Iterator for Matches<'a, P> {
    type Item = &'a str;
    fn has_next(&mut self) -> bool { self.next_position() <= self.rest.len() }

    fn take_next(&mut self) -> &'a str {
        let from_match = self.rest.after(self.next_position());
        let (found, rest) = from_match.split_at(self.pattern.needle().len());
        self.rest = rest;
        self.has_begun = true;
        found
    }
}

impl<'a> DoubleEndedIterator for Matches<'a, char> {
    fn take_last(&mut self) -> &'a str {
        let end = self.rest.after_last(self.pattern);
        let (rest, found) = self.rest.slice(0, end).split_at(end - self.pattern.len_utf8());
        self.rest = rest;
        found
    }
}

impl<'a, P: Clone> Clone for Matches<'a, P> {
    fn clone(&self) -> Self {
        Matches { rest: self.rest, pattern: self.pattern.clone(), has_begun: self.has_begun }
    }
}

impl<'a, P> Debug for Matches<'a, P> { fn fmt(&self) = unsupported; }

// ---- split

struct Split<'a, P> { separators: Matches<'a, P>, is_done: bool, }

impl<'a, P: Pattern> Iterator for Split<'a, P> {
    type Item = &'a str;
    fn has_next(&mut self) -> bool { !self.is_done }

    fn take_next(&mut self) -> &'a str {
        let rest = self.separators.rest;
        let end = self.separators.next_position();
        self.is_done = end > rest.len();
        self.separators.skip_next(1);
        rest.slice(0, end.min(rest.len()))
    }
}

impl<'a> DoubleEndedIterator for Split<'a, char> {
    fn take_last(&mut self) -> &'a str {
        let rest = self.separators.rest;
        let start = rest.after_last(self.separators.pattern);
        self.is_done = start == 0;
        self.separators.skip_last(1);
        rest.after(start)
    }
}

impl<'a, P: Clone> Clone for Split<'a, P> {
    fn clone(&self) -> Self { Split { separators: self.separators.clone(), is_done: self.is_done } }
}

impl<'a, P> Debug for Split<'a, P> { fn fmt(&self) = unsupported; }
