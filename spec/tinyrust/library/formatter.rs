// `write!`, and a program's own `impl Display`. The macro is `target.write_fmt(format!(...))`.

pub mod std {
    pub mod fmt {
        pub type Result = Either<(), Error>;

        #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct Error;

        impl Display for Error { fn fmt(&self) { Display::fmt("an error occurred when formatting an argument") } }

        // It adds to a String, or else prints.
        pub struct Formatter<'a> { target: Option<&'a mut String> }

        impl Formatter<'_> {
            pub fn write_fmt(&mut self, text: String) -> Result { self.write_str(&text) }

            pub fn write_str(&mut self, text: &str) -> Result {
                match &mut self.target { Some(target) => target.push_str(text), None => write_text(text) }
                Ok(())
            }
        }

        pub trait Write {
            pub fn write_str(&mut self, text: &str) -> Result;
            pub fn write_char(&mut self, c: char) -> Result { self.write_fmt(c.to_string()) }
            pub fn write_fmt(&mut self, text: String) -> Result { self.write_str(&text) }
        }

        impl Write for String { fn write_str(&mut self, text: &str) -> Result { Ok(self.push_str(text)) } }
        impl Write for Formatter<'_> { fn write_str(&mut self, text: &str) -> Result { Formatter::write_str(self, text) } }
        impl<W: Write> Write for &mut W { fn write_str(&mut self, text: &str) -> Result { W::write_str(*self, text) } }
    }
}

use std::fmt::Formatter;

// Display as Rust declares it. A program's `impl Display` is taken for an impl of this.
trait WrittenDisplay { fn fmt(&self, f: &mut Formatter<'_>) -> std::fmt::Result; }

fn end_capture() -> String = capture_end;
fn reset_format() = format_reset;

impl<T: WrittenDisplay> Display for T {
    fn fmt(&self) { call_written(self, None) }

    // The capture is closed meanwhile, since the program's `fmt` may print too.
    fn fmt_captured(&self) {
        let mut text = end_capture();
        call_written(self, Some(&mut text));
        begin_capture();
        write_text(&text)
    }
}

// As in Rust, `write!` takes no notice of the width that the value was asked for in.
fn call_written<T: WrittenDisplay>(value: &T, target: Option<&mut String>) {
    reset_format();
    let result = WrittenDisplay::fmt(value, &mut Formatter { target });
    assert!(result.is_ok(), "a formatting trait implementation returned an error");
}
