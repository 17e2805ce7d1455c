// Iterators over text and ranges combine, from either end.
//= 32-bit
fn main() {
    for (i, piece) in "a,ñ,,b".split(',').rev().enumerate() {
        print!("{i}{piece:?} ");
    }
    for (word, line) in " uno\tdós ".split_whitespace().zip("x\r\n\ny".lines()) {
        print!("{word}{line:?} ");
    }
    println!("{}", "ababa".matches("ab").count());
    let backwards: String = "añ€😀".chars().rev().skip(1).collect();
    for byte in backwards.bytes().step_by(2) {
        print!("{byte:x} ");
    }
    println!("{backwards}");
    for (a, b) in (250..=u8::MAX).zip((i8::MIN..-120).rev().step_by(3)) {
        print!("{a}/{b} ");
    }
    for n in u32::MAX - 1..=u32::MAX {
        print!("{n} ");
    }
    println!("{} {}", (1..).take(10).sum::<i32>(), (1..=12).product::<u32>());
}

//> 0"b" 1"" 2"ñ" 3"a" uno"x" dós"" 2
//> e2 ac b1 €ña
//> 250/-121 251/-124 252/-127 4294967294 4294967295 55 479001600
