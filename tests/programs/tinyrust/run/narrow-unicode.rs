// Characters of one to four bytes are classified, and change case, by the Unicode tables.
//= 32-bit
fn main() {
    for c in "aÉß٣\u{2003}ǅŉΐ𐐀".chars() {
        print!("{c:?} {} {} {} ", c.len_utf8(), c.to_uppercase(), c.to_lowercase());
        println!("{:?}", (c.is_alphabetic(), c.is_numeric(), c.is_uppercase(), c.is_whitespace()));
    }
    println!("{} {}", "Straße ﬃ ĂăĀā".to_uppercase(), "ΟΔΟΣ ΣΑΣ. İ".to_lowercase());
    println!("{} {}", "añO".to_ascii_uppercase(), "AñO".eq_ignore_ascii_case("año"));
    let edges = "\u{7f}\u{80}\u{7ff}\u{800}\u{ffff}\u{10000}\u{10ffff}";
    for (at, c) in edges.char_indices().rev() {
        print!("{at}:{:x}:{} ", c as u32, edges.contains(c.to_string().as_str()));
    }
    println!("{}", edges.len());
}

//> 'a' 1 A a (true, false, false, false)
//> 'É' 2 É é (true, false, true, false)
//> 'ß' 2 SS ß (true, false, false, false)
//> '٣' 2 ٣ ٣ (false, true, false, false)
//> '\u{2003}' 3     (false, false, false, true)
//> 'ǅ' 2 Ǆ ǆ (true, false, false, false)
//> 'ŉ' 2 ʼN ŉ (true, false, false, false)
//> 'ΐ' 2 Ϊ́ ΐ (true, false, false, false)
//> '𐐀' 4 𐐀 𐐨 (true, false, true, false)
//> STRASSE FFI ĂĂĀĀ οδος σας. i̇
//> AñO true
//> 15:10ffff:true 11:10000:true 8:ffff:true 5:800:true 3:7ff:true 1:80:true 0:7f:true 19
