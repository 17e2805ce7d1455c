// A reference cannot be used after its target's scope ends, however it is left.
fn main() {
    let a;
    {
        let inner = 1;
        a = &inner; //~ error[E0597]
    }
    let b = {
        let text = String::new();
        text.trim() //~ error[E0597]
    };
    let mut c = &0;
    for i in 0..3 {
        c = &i; //~ error[E0597]
    }
    let d = loop {
        let found = 4;
        break &found; //~ error[E0597]
    };
    println!("{a} {b} {c} {d}");
}
