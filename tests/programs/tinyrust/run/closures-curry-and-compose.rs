fn compose<A, B, C>(f: impl Fn(A) -> B, g: impl Fn(B) -> C) -> impl Fn(A) -> C {
    move |x| g(f(x))
}

fn main() {
    let add = |a| move |b| a + b;
    let describe = compose(add(1), |n: i32| format!("<{n}>"));
    println!("{}", describe(41)); //> <42>
}
