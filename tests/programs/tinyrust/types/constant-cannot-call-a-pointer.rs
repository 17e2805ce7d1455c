const fn call(f: fn()) {
    f() //~ error
}

fn main() {}
//2> only a `const fn`
