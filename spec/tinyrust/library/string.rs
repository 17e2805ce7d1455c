// str and String. Positions count bytes.

impl str {
    pub const fn len(&self) -> usize = str_length;
    const fn slice(&self, start: usize, end: usize) -> &str = str_slice;
    const fn byte(&self, at: usize) -> u8 = str_byte;
    fn char_at(&self, at: usize) -> char = str_char_at;
    fn char_before(&self, at: usize) -> char = str_char_before;
    fn position(&self, needle: &str) -> usize = str_find;
    fn order(&self, other: &str) -> i32 = str_compare;

    const fn after(&self, start: usize) -> &str { self.slice(start, self.len()) }

    pub const fn is_empty(&self) -> bool { self.len() == 0 }
    pub const fn as_bytes(&self) -> &[u8] = bytes_slice;

    // `text[range]`
    fn part<R: Bounds>(&self, range: R) -> &str {
        let (start, end) = range.ends(self.len());
        assert!(start.max(end) <= self.len(), "byte index {} is out of bounds of `{self}`", start.max(end));
        assert!(start <= end, "begin <= end ({start} <= {end}) when slicing `{self}`");
        let inside = if self.is_char_boundary(start) { end } else { start };
        assert!(self.is_char_boundary(inside), "byte index {inside} is not a char boundary of `{self}`");
        self.slice(start, end)
    }

    pub fn get<R: Bounds>(&self, range: R) -> Option<&str> {
        let (start, end) = range.ends(self.len());
        if start <= end && self.is_char_boundary(start) && self.is_char_boundary(end) { Some(self.slice(start, end)) } else { None }
    }

    pub const fn is_char_boundary(&self, at: usize) -> bool {
        at == self.len() || (at < self.len() && self.byte(at) & 0xc0 != 0x80)
    }

    pub const fn is_ascii(&self) -> bool {
        let mut at = 0;
        while at < self.len() && self.byte(at).is_ascii() { at += 1; }
        at == self.len()
    }

    pub const fn eq_ignore_ascii_case(&self, other: &str) -> bool {
        if self.len() != other.len() { return false; }
        let mut at = 0;
        while at < self.len() && self.byte(at).eq_ignore_ascii_case(&other.byte(at)) { at += 1; }
        at == self.len()
    }

    pub fn trim(&self) -> &str { self.trim_start().trim_end() }

    pub fn trim_start(&self) -> &str {
        let mut at = 0;
        while at < self.len() && self.char_at(at).is_whitespace() { at += self.char_at(at).len_utf8(); }
        self.after(at)
    }

    pub fn trim_end(&self) -> &str {
        for (at, c) in self.char_indices().rev() {
            if !c.is_whitespace() { return self.slice(0, at + c.len_utf8()); }
        }
        ""
    }

    pub const fn split_at(&self, at: usize) -> (&str, &str) {
        assert!(self.is_char_boundary(at), "byte index is not a char boundary of this string");
        (self.slice(0, at), self.after(at))
    }

    pub fn repeat(&self, count: usize) -> String {
        let mut result = String::with_capacity(self.len().saturating_mul(count));
        while result.len() < self.len() * count { result.push_str(self); }
        result
    }

    pub fn to_uppercase(&self) -> String {
        let mut result = String::new();
        for c in self.chars() { result.push_upper(c); }
        result
    }

    // A Greek sigma has a form of its own at the end of a word.
    pub fn to_lowercase(&self) -> String {
        let mut result = String::new();
        for (at, c) in self.char_indices() {
            let is_final = c == 'Σ'
                && self.slice(0, at).ends_cased()
                && !self.after(at + c.len_utf8()).starts_cased();
            if is_final { result.push('ς'); } else { result.push_lower(c); }
        }
        result
    }

    pub fn to_ascii_uppercase(&self) -> String {
        let mut result = String::new();
        for c in self.chars() { result.push(c.to_ascii_uppercase()); }
        result
    }

    pub fn to_ascii_lowercase(&self) -> String {
        let mut result = String::new();
        for c in self.chars() { result.push(c.to_ascii_lowercase()); }
        result
    }

    // We have no `&mut str`, so these take the String that it would be borrowed from.
    pub fn make_ascii_uppercase(self: &mut String) { *self = self.to_ascii_uppercase(); }
    pub fn make_ascii_lowercase(self: &mut String) { *self = self.to_ascii_lowercase(); }

    fn starts_cased(&self) -> bool {
        for c in self.chars() { if !c.is_case_ignorable() { return c.is_cased(); } }
        false
    }

    fn ends_cased(&self) -> bool {
        for c in self.chars().rev() { if !c.is_case_ignorable() { return c.is_cased(); } }
        false
    }
}

// Its layout is the runtime's.
pub struct String {}

impl String {
    pub const fn new() -> String = string_new;
    pub const fn as_str(&self) -> &str = string_as_str;
    pub fn reserve(&mut self, extra: usize) = string_reserve;
    pub fn push(&mut self, c: char) = string_push;
    pub fn push_str(&mut self, text: &str) = string_push_str;
    fn push_upper(&mut self, c: char) = string_push_upper;
    fn push_lower(&mut self, c: char) = string_push_lower;
    fn splice(&mut self, start: usize, end: usize, text: &str) = string_splice;

    pub const fn len(&self) -> usize { self.as_str().len() }
    pub const fn is_empty(&self) -> bool { self.len() == 0 }
    pub fn into_bytes(self) -> Vec<u8> { self.as_bytes().to_vec() }
    pub fn pop(&mut self) -> Option<char> { Some(self.remove(self.char_indices().next_back()?.0)) }
    pub fn clear(&mut self) { self.truncate(0) }
    pub fn insert(&mut self, at: usize, c: char) { self.insert_str(at, &String::from(c)) }

    pub fn with_capacity(capacity: usize) -> String {
        let mut string = String::new();
        string.reserve(capacity);
        string
    }

    pub fn insert_str(&mut self, at: usize, text: &str) {
        assert!(self.is_char_boundary(at), "assertion failed: self.is_char_boundary(idx)");
        self.splice(at, at, text)
    }

    pub fn truncate(&mut self, length: usize) {
        if length > self.len() { return; }
        assert!(self.is_char_boundary(length), "assertion failed: self.is_char_boundary(new_len)");
        self.splice(length, self.len(), "")
    }

    pub fn remove(&mut self, at: usize) -> char {
        let rest = self.split_at(at).1;
        assert!(!rest.is_empty(), "cannot remove a char from the end of a string");
        let c = rest.char_at(0);
        self.splice(at, at + c.len_utf8(), "");
        c
    }

    pub fn retain<F: FnMut(char) -> bool>(&mut self, mut keeps: F) {
        for c in self.split_off(0).chars() { if keeps(c) { self.push(c); } }
    }

    pub fn split_off(&mut self, at: usize) -> String {
        let rest = String::from(self.split_at(at).1);
        self.truncate(at);
        rest
    }
}

impl Deref for String {
    type Target = str;
    fn deref(&self) -> &str = string_as_str;
    fn deref_mut(&mut self) -> &mut Self::Target = unsupported;
}

impl Clone for String { fn clone(&self) -> String { String::from(self) } }
impl Default for String { fn default() -> String = string_new; }
impl From<&str> for String { fn from(text: &str) -> String = string_from; }
impl From<&String> for String { fn from(text: &String) -> String { String::from(text.as_str()) } }

impl From<char> for String {
    fn from(c: char) -> String {
        let mut string = String::new();
        string.push(c);
        string
    }
}

impl ToOwned for str {
    type Owned = String;
    fn to_owned(&self) -> String = string_from;
}

impl AddAssign<&str> for String { fn add_assign(&mut self, text: &str) = string_push_str; }

impl Add<&str> for String {
    fn add(mut self, text: &str) -> String {
        self.push_str(text);
        self
    }
}

impl PartialEq for str { fn eq(&self, other: &str) -> bool { self.order(other) == 0 } }
impl PartialEq for String { fn eq(&self, other: &String) -> bool { self.order(other) == 0 } }
impl PartialEq<str> for String { fn eq(&self, other: &str) -> bool { self.order(other) == 0 } }
impl PartialEq<&str> for String { fn eq(&self, other: &&str) -> bool { self.order(other) == 0 } }
impl PartialEq<String> for str { fn eq(&self, other: &String) -> bool { self.order(other) == 0 } }
impl PartialEq<String> for &str { fn eq(&self, other: &String) -> bool { self.order(other) == 0 } }

impl PartialOrd for str { fn partial_cmp(&self, other: &str) -> Option<Ordering> { self.order(other).partial_cmp(&0) } }
impl PartialOrd for String { fn partial_cmp(&self, other: &String) -> Option<Ordering> { self.order(other).partial_cmp(&0) } }
impl Eq for str {}
impl Eq for String {}
impl Ord for str {}
impl Ord for String {}

// ---- Strings made of a slice's

trait Joinable { fn text(&self) -> &str; }
impl Joinable for String { fn text(&self) -> &str { self } }
impl Joinable for &str { fn text(&self) -> &str { self } }
impl Joinable for &String { fn text(&self) -> &str { self } }

impl<T: Joinable> [T] {
    pub fn concat(&self) -> String { self.join("") }

    pub fn join(&self, separator: &str) -> String {
        let mut joined = String::new();
        for at in 0..self.len() {
            if at > 0 { joined.push_str(separator); }
            joined.push_str(self[at].text());
        }
        joined
    }
}
