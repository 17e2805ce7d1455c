// A program's own Display serves wherever Display does, and `write!` ignores the width asked for.
use std::fmt::{self, Display, Formatter, Write};

struct Point { x: i32, y: i32 }

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { write!(f, "({}, {:02})", self.x, self.y) }
}

enum List<T> { End, Link(T, Box<List<T>>) }

impl<T: Display> Display for List<T> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let List::Link(first, rest) = self else { return f.write_str("end") };
        write!(f, "{first}")?;
        f.write_char(' ')?;
        write!(f, "-> {}", rest)
    }
}

struct Chatty<'a>(&'a str);

impl<'a> Display for Chatty<'a> {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result<(), fmt::Error> {
        println!("asked");
        writeln!(out, "{}", self.0)?;
        Ok(())
    }
}

impl Default for Point {
    fn default() -> Self { Point { x: 1, y: 2 } }
}

#[derive(Default)]
struct Ray { from: Point }

fn boxed(value: impl Display) -> String { format!("[{value}]") }

fn main() {
    let point = Ray::default().from;
    println!("{point} {:>12} {:>3} {}", &point, 7, point.to_string().len());
    println!("{}", boxed(List::Link(point, Box::new(List::Link(Point::default(), Box::new(List::End))))));
    let text = format!("<{}>", Box::new(&Chatty("hi")));
    print!("{text} {}", Chatty("ho"));

    let mut line = String::new();
    write!(line, "{}", 1).unwrap();
    writeln!(&mut line).unwrap();
    println!("{line:?}");
}
//> (1, 02) (1, 02)   7 7
//> [(1, 02) -> (1, 02) -> end]
//> asked
//> <hi
//> > asked
//> ho
//> "1\n"
