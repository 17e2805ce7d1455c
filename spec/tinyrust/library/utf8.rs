// From bytes to text.

// The character that the bytes begin with, if they are UTF-8 in its shortest form.
fn decode_character(bytes: &[u8]) -> Option<char> {
    let length = match bytes[0] {
        0..=0x7f => return Some(bytes[0] as char),
        0xc0..=0xdf => 2,
        0xe0..=0xef => 3,
        0xf0..=0xf7 => 4,
        _ => return None,
    };
    let mut code = (bytes[0] & 0x7f >> length) as u32;
    for &byte in bytes.get(1..length)? {
        if byte & 0xc0 != 0x80 { return None; }
        code = code << 6 | (byte & 0x3f) as u32;
    }
    char::from_u32(code).filter(|c| c.len_utf8() == length)
}

// The text, or how many bytes are right.
fn decode_utf8(bytes: &[u8]) -> Result<String, usize> {
    let mut text = String::new();
    while text.len() < bytes.len() {
        let Some(c) = decode_character(&bytes[text.len()..]) else { return Err(text.len()) };
        text.push(c);
    }
    Ok(text)
}

// Whether further bytes could make a character of these.
fn can_begin_character(bytes: &[u8]) -> bool {
    for filler in [0x80, 0xbf] {
        let mut filled = [filler; 4];
        filled[..bytes.len()].copy_from_slice(bytes);
        if decode_character(&filled).is_some() { return true; }
    }
    false
}

#[derive(Debug, Clone, PartialEq, Eq)]
struct FromUtf8Error { bytes: Vec<u8>, error: Utf8Error }

// Without a length, the bytes end in the middle of a character.
#[derive(Debug, Clone, PartialEq, Eq)]
struct Utf8Error { valid_up_to: usize, error_len: Option<u8> }

impl Display for FromUtf8Error {
    fn fmt(&self) {
        let at = self.error.valid_up_to;
        write_text(&match self.error.error_len {
            Some(length) => format!("invalid utf-8 sequence of {length} bytes from index {at}"),
            None => format!("incomplete utf-8 byte sequence from index {at}"),
        })
    }
}

impl String {
    pub fn from_utf8(bytes: Vec<u8>) -> Result<String, FromUtf8Error> {
        let valid_up_to = match decode_utf8(&bytes) { Ok(text) => return Ok(text), Err(length) => length };
        let rest = &bytes[valid_up_to..];
        let mut length = 0;
        while length < rest.len() && can_begin_character(&rest[..=length]) { length += 1; }
        let error_len = (length < rest.len()).then_some(length.max(1) as u8);
        Err(FromUtf8Error { bytes, error: Utf8Error { valid_up_to, error_len } })
    }
}
