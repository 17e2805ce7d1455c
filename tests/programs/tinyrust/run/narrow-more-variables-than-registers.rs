// Eighteen variables stay live through a loop and across calls.
//= 32-bit
fn mix(x: u32, y: u32) -> u32 {
    if y % 4 == 0 { x ^ y } else { mix(y, x / 4 * 4).wrapping_mul(31).wrapping_add(x) }
}

fn main() {
    let (mut a, mut b, mut c, mut d, mut e, mut f) = (1, 2, 3, 4, 5, 6);
    let (mut g, mut h, mut i, mut j, mut k, mut l) = (7, 8, 9, 10, 11, 12);
    let (mut m, mut n, mut o, mut p, mut q, mut r) = (13, 14, 15, 16, 17, 18);
    for round in 0..5 {
        (a, b, c, d, e, f) = (mix(r, b), a ^ c, mix(b, d), c | e, d / 3, mix(e, g));
        (g, h, i, j, k, l) = (f ^ h, mix(g, i), h >> 1, i ^ k, mix(j, l), k % 1000);
        if round % 2 == 0 {
            continue;
        }
        (m, n, o, p, q, r) = (mix(l, n), m ^ a, n & b, mix(o, q), p ^ round, mix(q, a));
    }
    println!("{a} {b} {c} {d} {e} {f} {g} {h} {i}");
    println!("{j} {k} {l} {m} {n} {o} {p} {q} {r}");
}

//> 200515 21086 59133 18681 6177 98061350 99339818 101849421 1687814
//> 52573 55 827 23531 7130 8 657 913 213979
