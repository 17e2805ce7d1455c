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
    pub const fn is_ascii_alphabetic(&self) -> bool { self.is_ascii_lowercase() || self.is_ascii_uppercase() }
    pub const fn is_ascii_alphanumeric(&self) -> bool { self.is_ascii_alphabetic() || self.is_ascii_digit() }
    pub const fn is_ascii_punctuation(&self) -> bool { self.is_ascii_graphic() && !self.is_ascii_alphanumeric() }

    pub const fn is_ascii_hexdigit(&self) -> bool {
        self.is_ascii_digit() || is_between(self.to_ascii_lowercase(), 'a', 'f')
    }

    pub const fn is_ascii_whitespace(&self) -> bool {
        is_between(*self, ' ', ' ') || is_between(*self, '\t', '\n') || is_between(*self, '\x0c', '\r')
    }

    pub const fn to_ascii_uppercase(&self) -> T {
        if self.is_ascii_lowercase() { (*self as u8 - 32) as T } else { *self }
    }

    pub const fn to_ascii_lowercase(&self) -> T {
        if self.is_ascii_uppercase() { (*self as u8 + 32) as T } else { *self }
    }

    pub const fn eq_ignore_ascii_case(&self, other: &T) -> bool {
        self.to_ascii_lowercase() == other.to_ascii_lowercase()
    }
}

impl char {
    pub const MIN: char = '\0';
    pub const MAX: char = '\u{10ffff}';

    pub fn is_alphabetic(self) -> bool = char_is_alphabetic;
    pub fn is_numeric(self) -> bool = char_is_numeric;
    pub const fn is_lowercase(self) -> bool = char_is_lowercase;
    pub const fn is_uppercase(self) -> bool = char_is_uppercase;
    pub const fn is_whitespace(self) -> bool = char_is_whitespace;
    fn is_cased(self) -> bool = char_is_cased;
    fn is_case_ignorable(self) -> bool = char_is_case_ignorable;
    fn from_code(code: u32) -> char = cast;

    pub fn is_alphanumeric(self) -> bool { self.is_alphabetic() || self.is_numeric() }
    pub fn is_control(self) -> bool { self < ' ' || is_between(self, '\x7f', '\u{9f}') }

    pub const fn is_digit(self, radix: u32) -> bool {
        assert!(2 <= radix && radix <= 36, "to_digit: invalid radix -- radix must be in the range 2 to 36 inclusive");
        if self.is_ascii_digit() { return self as u32 - ('0' as u32) < radix; }
        self.is_ascii_alphabetic() && self.to_ascii_lowercase() as u32 - 'a' as u32 + 10 < radix
    }

    pub const fn len_utf8(self) -> usize {
        if self < '\u{80}' { 1 } else if self < '\u{800}' { 2 } else if self < '\u{10000}' { 3 } else { 4 }
    }
}
