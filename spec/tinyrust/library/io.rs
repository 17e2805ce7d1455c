// Reading lines from standard input.

fn input_has_ended() -> bool = input_has_ended;
fn input_byte() -> u8 = read_byte;

pub mod std {
    pub mod io {
        pub type Result<T> = Either<T, Error>;

        // The only thing that can go wrong is that the input is not UTF-8.
        pub struct Error { hidden: () }

        impl Display for Error { fn fmt(&self) { Display::fmt("stream did not contain valid UTF-8") } }

        impl Debug for Error {
            fn fmt(&self) {
                write_text("Error { kind: InvalidData, message: \"stream did not contain valid UTF-8\" }")
            }
        }

        pub struct Stdin { hidden: () }
        pub fn stdin() -> Stdin { Stdin { hidden: () } }

        impl Stdin {
            pub fn read_line(&self, text: &mut String) -> Result<usize> {
                let mut line = Vec::new();
                while line.last() != Some(&b'\n') && !input_has_ended() { line.push(input_byte()); }
                let Some(decoded) = decode_utf8(&line) else { return Err(Error { hidden: () }) };
                text.push_str(&decoded);
                Ok(line.len())
            }

            pub fn lines(self) -> InputLines { InputLines { hidden: () } }
        }

        struct InputLines { hidden: () }

        impl Iterator for InputLines {
            type Item = Result<String>;
            fn has_next(&mut self) -> bool { !input_has_ended() }

            fn take_next(&mut self) -> Result<String> {
                let mut line = String::new();
                stdin().read_line(&mut line)?;
                Ok(String::from(without_line_ending(&line)))
            }
        }

        pub struct Stdout { hidden: () }
        pub fn stdout() -> Stdout { Stdout { hidden: () } }

        // Output is passed on before any input is awaited, so there is nothing left to do.
        pub trait Write { pub fn flush(&mut self) -> Result<()> { Ok(()) } }
        impl Write for Stdout {}
    }
}

type Either<T, E> = Result<T, E>;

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

fn decode_utf8(mut bytes: &[u8]) -> Option<String> {
    let mut text = String::new();
    while !bytes.is_empty() {
        let c = decode_character(bytes)?;
        text.push(c);
        bytes = &bytes[c.len_utf8()..];
    }
    Some(text)
}
