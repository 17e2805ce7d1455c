fn moved() {
    let text = String::new();
    loop {
        drop(text);
    }
}

fn lent_twice() {
    let mut n = 1;
    let (a, b) = (&mut n, &mut n);
    *a += *b;
}

fn too_short() {
    let r;
    {
        let inner = 1;
        r = &inner;
    }
    println!("{r}");
}

fn main() {
    let fixed = 1;
    fixed = 2;
}

//$ --error-format=human
//$ --error-format=short
