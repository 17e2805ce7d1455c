// Functions call themselves and each other, each call with its own locals.
fn depth(n: u32) -> u32 {
    if n == 0 { 0 } else { 1 + depth(n - 1) }
}

fn ping(n: u32, trail: &mut String) {
    if n > 0 {
        trail.push('(');
        pong(n - 1, trail);
        trail.push(')');
    }
}

fn pong(n: u32, trail: &mut String) {
    let mine = n.to_string();
    ping(n, trail);
    trail.push_str(&mine);
}

fn choose(n: u64, k: u64) -> u64 {
    if k == 0 || k == n {
        return 1;
    }
    choose(n - 1, k - 1) + choose(n - 1, k)
}

fn deepest(level: i32, above: &i32) -> i32 {
    let here = *above + level;
    if level == 500 { here } else { deepest(level + 1, &here) + *above % 2 }
}

fn main() {
    let mut trail = String::new();
    ping(3, &mut trail);
    println!("{} {trail} {} {}", depth(2000), choose(14, 6), deepest(1, &0));
}

//> 2000 (((0)1)2) 3003 125500
