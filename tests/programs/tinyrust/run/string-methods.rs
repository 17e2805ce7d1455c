// Searching, trimming and replacing handle empty and overlapping patterns.
fn main() {
    let padded = " \t two words\n";
    println!("{:?} {:?} {:?}", padded.trim(), padded.trim_start(), padded.trim_end());
    println!("{:?}", "   ".trim());
    let word = "banana".to_owned();
    let needle = String::from("nan");
    println!("{} {} {}", word.contains(&needle), word.contains('z'), word.contains(""));
    println!("{} {}", word.starts_with("ban"), word.starts_with("bananas"));
    println!("{} {}", word.ends_with('a'), "".ends_with(""));
    println!("{} {} {}", word.replace("ana", "_"), word.replace('a', ""), "ab".replace("", "-"));
    println!("{:?} {:?}", "ab".repeat(3), "ab".repeat(0));
    println!("{} {}", "MiXed 1".to_uppercase(), "MiXed 1".to_lowercase());
    println!("{} {}", word.eq_ignore_ascii_case("BANANA"), "É".eq_ignore_ascii_case("é"));
}

//> "two words" "two words\n" " \t two words"
//> ""
//> true false true
//> true false
//> true true
//> b_na bnn -a-b-
//> "ababab" ""
//> MIXED 1 mixed 1
//> true false
