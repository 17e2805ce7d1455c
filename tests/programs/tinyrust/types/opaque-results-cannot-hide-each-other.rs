fn ping() -> impl Fn() { //~ error[E0720]
    pong()
}

fn pong() -> impl Fn() { //~ error[E0720]
    ping()
}

fn main() {}
