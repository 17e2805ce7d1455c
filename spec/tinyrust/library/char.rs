// The methods and constants of char, and those of u8 that take it for an ASCII character.

trait Character = char | u8;

const fn is_between<T: Character>(c: T, first: char, last: char) -> bool {
    first as u32 <= c as u32 && c as u32 <= last as u32
}

impl<T: Character> T {
    pub const fn is_ascii(&self) -> bool { is_between(*self, '\0', '\x7f') }
    pub const fn is_ascii_digit(&self) -> bool { is_between(*self, '0', '9') }
    pub const fn is_ascii_lowercase(&self) -> bool { is_between(*self, 'a', 'z') }
    pub const fn is_ascii_uppercase(&self) -> bool { is_between(*self, 'A', 'Z') }
    pub const fn is_ascii_graphic(&self) -> bool { is_between(*self, '!', '~') }
    pub const fn is_ascii_control(&self) -> bool { self.is_ascii() && !is_between(*self, ' ', '~') }
    pub const fn is_ascii_alphabetic(&self) -> bool {
        self.is_ascii_lowercase() || self.is_ascii_uppercase()
    }
    pub const fn is_ascii_alphanumeric(&self) -> bool {
        self.is_ascii_alphabetic() || self.is_ascii_digit()
    }
    pub const fn is_ascii_punctuation(&self) -> bool {
        self.is_ascii_graphic() && !self.is_ascii_alphanumeric()
    }

    pub const fn is_ascii_hexdigit(&self) -> bool {
        self.is_ascii_digit() || is_between(self.to_ascii_lowercase(), 'a', 'f')
    }

    pub const fn is_ascii_whitespace(&self) -> bool {
        *self as u32 == ' ' as u32 || (is_between(*self, '\t', '\r') && *self as u32 != 0x0b)
    }

    pub const fn to_ascii_uppercase(&self) -> T {
        if self.is_ascii_lowercase() { (*self as u8 - 32) as T } else { *self }
    }

    pub const fn to_ascii_lowercase(&self) -> T {
        if self.is_ascii_uppercase() { (*self as u8 + 32) as T } else { *self }
    }

    pub const fn make_ascii_uppercase(&mut self) { *self = T::to_ascii_uppercase(self); }
    pub const fn make_ascii_lowercase(&mut self) { *self = T::to_ascii_lowercase(self); }

    pub const fn eq_ignore_ascii_case(&self, other: &T) -> bool {
        self.to_ascii_lowercase() == other.to_ascii_lowercase()
    }
}

impl char {
    pub const MIN: char = '\0';
    pub const MAX: char = '\u{10ffff}';
    pub const REPLACEMENT_CHARACTER: char = '\u{fffd}';

    pub fn is_alphabetic(self) -> bool = char_is_alphabetic;
    pub fn is_numeric(self) -> bool = char_is_numeric;
    pub const fn is_lowercase(self) -> bool = char_is_lowercase;
    pub const fn is_uppercase(self) -> bool = char_is_uppercase;
    const fn has_white_space_property(self) -> bool = char_is_whitespace;

    // Most characters are told without a search of Unicode's tables.
    pub const fn is_whitespace(self) -> bool {
        self == ' ' || ((self < ' ' || self > '~') && self.has_white_space_property())
    }

    fn is_cased(self) -> bool = char_is_cased;
    fn is_case_ignorable(self) -> bool = char_is_case_ignorable;
    const fn from_code(code: u32) -> char = cast;

    pub fn is_alphanumeric(self) -> bool { self.is_alphabetic() || self.is_numeric() }
    pub fn is_control(self) -> bool { self < ' ' || is_between(self, '\x7f', '\u{9f}') }

    pub const fn is_digit(self, radix: u32) -> bool {
        assert!(2 <= radix && radix <= 36,
                "to_digit: invalid radix -- radix must be in the range 2 to 36 inclusive");
        if self.is_ascii_digit() { return self as u32 - ('0' as u32) < radix; }
        self.is_ascii_alphabetic() && self.to_ascii_lowercase() as u32 - 'a' as u32 + 10 < radix
    }

    pub const fn len_utf8(self) -> usize {
        if self < '\u{80}' { 1 } else if self < '\u{800}' { 2 } else { 2 + self.len_utf16() }
    }

    pub const fn len_utf16(self) -> usize { if self < '\u{10000}' { 1 } else { 2 } }

    pub fn to_uppercase(self) -> ToUppercase {
        ToUppercase { letters: Letters::of(&String::from(self).to_uppercase()) }
    }

    pub fn to_lowercase(self) -> ToLowercase {
        ToLowercase { letters: Letters::of(&String::from(self).to_lowercase()) }
    }
}

// ---- A change of case, which may make up to three letters of one: `ß` becomes `SS`

struct Letters { all: (char, char, char), left: Range<usize>, }

impl Letters {
    fn of(text: &str) -> Letters {
        let mut all = (' ', ' ', ' ');
        for (at, c) in text.chars().enumerate() {
            if at == 0 { all.0 = c } else if at == 1 { all.1 = c } else { all.2 = c }
        }
        Letters { all: all, left: 0..text.chars().count() }
    }

    fn letter(&self, at: usize) -> char {
        if at == 0 { self.all.0 } else if at == 1 { self.all.1 } else { self.all.2 }
    }

    fn first(&mut self) -> char { let at = self.left.take_next(); self.letter(at) }
    fn last(&mut self) -> char { let at = self.left.take_last(); self.letter(at) }
    fn copy(&self) -> Letters { Letters { all: self.all, left: self.left.clone() } }

    // Rust pays no heed to a width here.
    fn write(&self) {
        for at in self.left.clone() { write_text(&String::from(self.letter(at))); }
    }
}

struct ToUppercase { letters: Letters, }

impl Iterator for ToUppercase {
    type Item = char;
    fn has_next(&mut self) -> bool { self.letters.left.has_next() }
    fn take_next(&mut self) -> char { self.letters.first() }
}

impl DoubleEndedIterator for ToUppercase { fn take_last(&mut self) -> char { self.letters.last() } }
impl ExactSizeIterator for ToUppercase { fn len(&self) -> usize { self.letters.left.len() } }
impl Clone for ToUppercase { fn clone(&self) -> Self { Self { letters: self.letters.copy() } } }
impl Display for ToUppercase { fn fmt(&self) { self.letters.write() } }
impl Debug for ToUppercase { fn fmt(&self) = unsupported; }

struct ToLowercase { letters: Letters, }

impl Iterator for ToLowercase {
    type Item = char;
    fn has_next(&mut self) -> bool { self.letters.left.has_next() }
    fn take_next(&mut self) -> char { self.letters.first() }
}

impl DoubleEndedIterator for ToLowercase { fn take_last(&mut self) -> char { self.letters.last() } }
impl ExactSizeIterator for ToLowercase { fn len(&self) -> usize { self.letters.left.len() } }
impl Clone for ToLowercase { fn clone(&self) -> Self { Self { letters: self.letters.copy() } } }
impl Display for ToLowercase { fn fmt(&self) { self.letters.write() } }
impl Debug for ToLowercase { fn fmt(&self) = unsupported; }

impl char {
    pub const fn from_u32(code: u32) -> Option<char> {
        if matches!(code, 0..0xd800 | 0xe000..0x110000) { Some(char::from_code(code)) } else { None }
    }

    pub const fn to_digit(self, radix: u32) -> Option<u32> {
        if !self.is_digit(radix) { return None; }
        Some(if self <= '9' { self as u32 - '0' as u32 } else { self.to_ascii_lowercase() as u32 - 'a' as u32 + 10 })
    }

    pub const fn from_digit(digit: u32, radix: u32) -> Option<char> {
        assert!(radix <= 36, "from_digit: radix is too high (maximum 36)");
        if digit >= radix { None } else { Some(b"0123456789abcdefghijklmnopqrstuvwxyz"[digit as usize] as char) }
    }
}
