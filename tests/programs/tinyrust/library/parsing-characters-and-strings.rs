fn main() {
    for text in ["é", "", "ab"] {
        match text.parse::<char>() {
            Ok(letter) => println!("{letter}"),
            Err(why) => println!("{why}: {why:?}"),
        }
    }
    println!("{:?}", "text".parse::<String>());
}
//> é
//> cannot parse char from empty string: ParseCharError { kind: EmptyString }
//> too many characters in string: ParseCharError { kind: TooManyChars }
//> Ok("text")
