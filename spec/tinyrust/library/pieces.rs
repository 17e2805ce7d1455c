// Iterators over the characters, lines and words of a string.

impl str {
    pub fn chars(&self) -> Chars { Chars { rest: self } }
    pub fn bytes(&self) -> Bytes { Bytes { rest: self } }
    pub fn char_indices(&self) -> CharIndices { CharIndices { chars: self.chars(), at: 0 } }
    pub fn lines(&self) -> Lines { Lines { rest: self } }
    pub fn split_whitespace(&self) -> SplitWhitespace { SplitWhitespace { rest: self } }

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
        self.rest = self.rest.trim_start();
        !self.rest.is_empty()
    }

    fn take_next(&mut self) -> &'a str {
        let mut end = 0;
        while end < self.rest.len() {
            let c = self.rest.char_at(end);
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
        self.rest = self.rest.trim_end();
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
