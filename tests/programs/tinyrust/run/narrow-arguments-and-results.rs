// Arguments and results of every size and alignment pass intact.
//= 32-bit
fn bytes(t: (u8, i8, u8), u: (u8, u8, u8, u8, i8)) -> (u8, u8, u8, i8, u8, i8, u8) {
    (u.0, u.1, u.3, u.4, t.0, t.1, t.2)
}

fn halves(t: (i16, u8, i16)) -> (i16, i16, u16, i16, bool) {
    (t.2, t.0, t.1 as u16, -1, true)
}

fn many(a: i8, b: &str, c: String, d: (), e: (u32, char, &str, i16), f: u16, g: &mut (u8, (u8, u8, u8)))
    -> (String, (u32, char, i16), i8, u16) {
    g.1 = (g.1.2, g.0, g.1.0);
    (format!("{b}{c}{d:?}{}", e.2), (e.0, e.1, e.3), a, f)
}

fn turn(n: u8, t: (i32, i32, i32, i32, i32, i32)) -> (i32, i32, i32, i32, i32, i32) {
    if n == 0 { t } else { turn(n - 1, (t.1, t.2, t.3, t.4, t.5, t.0)) }
}

fn main() {
    let odd = (9_u8, (200, -2, 3), (4, 5, 6, 7, -8));
    println!("{:?} {:?}", bytes(odd.1, odd.2), halves((-300, 255, 300)));
    let mut g = (1, (2, 3, 4));
    let all = many(-1, "b", "c".to_string(), (), (u32::MAX, '€', "e", -5), 65535, &mut g);
    println!("{all:?} {g:?}");
    let mut t = (1, 2, 3, 4, 5, 6);
    t = turn(2, t);
    t = (t.5, t.4, t.3, t.2, t.1, t.0);
    println!("{t:?}");
}

//> (4, 5, 7, -8, 200, -2, 3) (300, -300, 255, -1, true)
//> ("bc()e", (4294967295, '€', -5), -1, 65535) (1, (4, 1, 2))
//> (2, 1, 6, 5, 4, 3)
