// Every compound assignment updates variables, fields and referents in place.
fn main() {
    let mut n = 50;
    n += 7;
    n -= 2;
    n *= 3;
    n /= 4;
    n %= 30;
    println!("{n}");
    n <<= 4u8;
    n |= 5;
    n &= !16;
    n ^= 0xFF;
    n >>= 1;
    println!("{n}");
    let mut x = 9.0;
    x /= 2.0;
    x %= 2.0;
    x -= 1.0;
    let mut flag = true;
    flag &= false;
    flag |= true;
    flag ^= true;
    println!("{x} {flag}");
    let mut pair = (1, (2, String::from("a")));
    pair.0 += pair.1.0;
    pair.1.1 += "b";
    let inner = &mut pair.1.0;
    *inner *= *inner + 1;
    println!("{pair:?}");
}

//> 11
//> 45
//> -0.5 false
//> (3, (6, "ab"))
