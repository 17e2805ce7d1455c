// Standard input and output.

fn input_has_ended() -> bool = input_has_ended;
fn input_byte() -> u8 = read_byte;
fn flush_output() = flush;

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
                let Ok(decoded) = decode_utf8(&line) else { return Err(Error { hidden: () }) };
                text.push_str(&decoded);
                Ok(line.len())
            }

            pub fn lines(self) -> InputLines { InputLines { hidden: () } }
            pub fn lock(&self) -> StdinLock { StdinLock { hidden: () } }
        }

        // There is only one source to read from, so these traits can do it all.
        pub trait Read {
            pub fn read_to_string(&mut self, text: &mut String) -> Result<usize> {
                let mut all = String::new();
                while stdin().read_line(&mut all)? > 0 {}
                text.push_str(&all);
                Ok(all.len())
            }
        }

        pub trait BufRead: Read {
            pub fn read_line(&mut self, text: &mut String) -> Result<usize> { stdin().read_line(text) }
            pub fn lines(self) -> InputLines { stdin().lines() }
        }

        struct StdinLock { hidden: () }

        impl Read for Stdin {}
        impl Read for StdinLock {}
        impl BufRead for StdinLock {}
        impl<R: Read> Read for &mut R {}
        impl<R: BufRead> BufRead for &mut R {}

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

        pub trait Write {
            pub fn write_fmt(&mut self, text: String) -> Result<()> { Ok(write_text(&text)) }
            pub fn flush(&mut self) -> Result<()> { Ok(flush_output()) }
        }

        impl Write for Stdout {}
    }
}

use std::io::{BufRead, Read, Write};

type Either<T, E> = Result<T, E>;
