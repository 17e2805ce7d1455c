// Escapes, raw strings and line continuations produce the right characters.
fn main() {
    println!("quote \" apostrophe \' backslash \\ hex \x41 unicode \u{e8}\u{1F980}\u{00_41}");
    println!("two\nlines");
    println!("joined \
              together");
    println!("kept
  apart");
    println!(r"raw \n {}", r#"with "quotes""#);
    println!("{}", r##"a "# inside"##);
    println!("{} {}", "a\0b".len(), "\r\n\t".len());
    println!("/* not a comment */ {{braces}} }}{{");
    println!("{}{}{}{}", '\'', '"', '\x7e', '\u{3bb}');
}

//> quote " apostrophe ' backslash \ hex A unicode è🦀A
//> two
//> lines
//> joined together
//> kept
//>   apart
//> raw \n with "quotes"
//> a "# inside
//> 3 3
//> /* not a comment */ {braces} }{
//> '"~λ
