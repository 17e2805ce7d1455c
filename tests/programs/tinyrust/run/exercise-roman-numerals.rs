// A student's program writes Roman numerals through mutable references.
fn take(n: &mut u32, out: &mut String, value: u32, symbol: &str) {
    while *n >= value {
        out.push_str(symbol);
        *n -= value;
    }
}

fn decade(n: &mut u32, out: &mut String, unit: u32, (one, five, ten): (char, char, char)) {
    take(n, out, 9 * unit, &format!("{one}{ten}"));
    take(n, out, 5 * unit, &five.to_string());
    take(n, out, 4 * unit, &format!("{one}{five}"));
    take(n, out, unit, &one.to_string());
}

fn roman(mut n: u32) -> String {
    let mut out = String::new();
    take(&mut n, &mut out, 1000, "M");
    decade(&mut n, &mut out, 100, ('C', 'D', 'M'));
    decade(&mut n, &mut out, 10, ('X', 'L', 'C'));
    decade(&mut n, &mut out, 1, ('I', 'V', 'X'));
    out
}

fn main() {
    for n in (4..4000).step_by(495) {
        println!("{n:>4} {:.>14}", roman(n));
    }
}

//>    4 ............IV
//>  499 ........CDXCIX
//>  994 ........CMXCIV
//> 1489 .....MCDLXXXIX
//> 1984 .....MCMLXXXIV
//> 2479 .....MMCDLXXIX
//> 2974 .....MMCMLXXIV
//> 3469 .....MMMCDLXIX
//> 3964 .....MMMCMLXIV
