// `text.parse()`, and its errors.

trait FromStr {
    type Failure;
    fn from_text(text: &str) -> Result<Self, Self::Failure>;
}

impl str { pub fn parse<F: FromStr>(&self) -> Result<F, F::Failure> { F::from_text(self) } }

pub mod std {
    pub mod char {
        #[derive(Debug, Clone, PartialEq, Eq)]
        pub struct ParseCharError { kind: CharFailure }
    }

    pub mod num {
        #[derive(Debug, Clone, PartialEq, Eq)]
        pub struct ParseIntError { kind: IntFailure }

        #[derive(Debug, Clone, PartialEq, Eq)]
        pub struct ParseFloatError { kind: FloatFailure }
    }

    pub mod str {
        #[derive(Debug, Clone, PartialEq, Eq)]
        pub struct ParseBoolError {}
    }
}

use std::char::ParseCharError;
use std::num::{ParseFloatError, ParseIntError};
use std::str::ParseBoolError;

// ---- Integers

#[derive(Debug, Clone, PartialEq, Eq)]
enum IntFailure { Empty, InvalidDigit, PosOverflow, NegOverflow }

impl Display for ParseIntError {
    fn fmt(&self) {
        Display::fmt(match self.kind {
            IntFailure::Empty => "cannot parse integer from empty string",
            IntFailure::InvalidDigit => "invalid digit found in string",
            IntFailure::PosOverflow => "number too large to fit in target type",
            IntFailure::NegOverflow => "number too small to fit in target type",
        })
    }
}

impl<T: Integer> T {
    // A negative number is built downward, since the least has no positive twin.
    pub fn from_str_radix(text: &str, radix: u32) -> Result<T, ParseIntError> {
        let (is_negative, digits) = match text.as_bytes() {
            [] => return Err(ParseIntError { kind: IntFailure::Empty }),
            [b'+', digits @ ..] if !digits.is_empty() => (false, digits),
            [b'-', digits @ ..] if !digits.is_empty() && T::is_signed() => (true, digits),
            digits => (false, digits),
        };
        let mut number: T = 0;
        for &byte in digits {
            let Some(digit) = (byte as char).to_digit(radix) else { return Err(ParseIntError { kind: IntFailure::InvalidDigit }) };
            number = match number.checked_mul(radix as T) {
                Some(high) if is_negative && let Some(next) = high.checked_sub(digit as T) => next,
                Some(high) if !is_negative && let Some(next) = high.checked_add(digit as T) => next,
                _ => return Err(ParseIntError { kind: if is_negative { IntFailure::NegOverflow } else { IntFailure::PosOverflow } }),
            };
        }
        Ok(number)
    }
}

impl<T: Integer> FromStr for T {
    type Failure = ParseIntError;
    fn from_text(text: &str) -> Result<T, ParseIntError> { T::from_str_radix(text, 10) }
}

// ---- Floats

#[derive(Debug, Clone, PartialEq, Eq)]
enum FloatFailure { Empty, Invalid }

impl Display for ParseFloatError {
    fn fmt(&self) {
        Display::fmt(if self.kind == FloatFailure::Empty { "cannot parse float from empty string" } else { "invalid float literal" })
    }
}

fn nearest_float<T: Float>(like: T, text: &str) -> T = parse_float;
fn without_sign(text: &str) -> &str { if text.starts_with('+') || text.starts_with('-') { text.after(1) } else { text } }

fn are_digits(text: &str) -> bool {
    for byte in text.bytes() { if !byte.is_ascii_digit() { return false; } }
    !text.is_empty()
}

fn is_float(text: &str) -> bool {
    let text = without_sign(text).to_ascii_lowercase();
    let (digits, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    matches!(text.as_str(), "inf" | "infinity" | "nan") || (are_digits(&digits.replacen('.', "", 1)) && are_digits(without_sign(exponent)))
}

impl<T: Float> FromStr for T {
    type Failure = ParseFloatError;

    fn from_text(text: &str) -> Result<T, ParseFloatError> {
        if is_float(text) { return Ok(nearest_float(0.0, text)); }
        Err(ParseFloatError { kind: if text.is_empty() { FloatFailure::Empty } else { FloatFailure::Invalid } })
    }
}

// ---- The rest

impl Display for ParseBoolError { fn fmt(&self) { Display::fmt("provided string was not `true` or `false`") } }

impl FromStr for bool {
    type Failure = ParseBoolError;

    fn from_text(text: &str) -> Result<bool, ParseBoolError> {
        match text { "true" => Ok(true), "false" => Ok(false), _ => Err(ParseBoolError {}) }
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
enum CharFailure { EmptyString, TooManyChars }

impl Display for ParseCharError {
    fn fmt(&self) {
        Display::fmt(if self.kind == CharFailure::EmptyString { "cannot parse char from empty string" } else { "too many characters in string" })
    }
}

impl FromStr for char {
    type Failure = ParseCharError;

    fn from_text(text: &str) -> Result<char, ParseCharError> {
        match text.chars().next() {
            None => Err(ParseCharError { kind: CharFailure::EmptyString }),
            Some(first) if first.len_utf8() == text.len() => Ok(first),
            _ => Err(ParseCharError { kind: CharFailure::TooManyChars }),
        }
    }
}

impl FromStr for String {
    type Failure = Infallible;
    fn from_text(text: &str) -> Result<String, Infallible> { Ok(String::from(text)) }
}
