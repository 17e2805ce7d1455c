// Patterns take tuples and references apart in `let`, parameters and `for`.
fn cross((ax, ay): (i32, i32), &(bx, by): &(i32, i32), _: bool) -> i32 {
    ax * by - ay * bx
}

fn main() {
    let (a, (mut b, _), ()) = (1, (2, 3), ());
    b += a;
    let &c = &b;
    let &&(d, e) = &&(4, 'e');
    println!("{a} {b} {c} {d} {e} {}", cross((1, 2), &(3, 4), true));
    let mut record = (String::from("name"), 10);
    let (ref name, score) = record;
    println!("{name} {score}");
    let (ref mut name, _) = record;
    name.push('!');
    let (name, score) = &mut record;
    *score += name.len();
    let (name, score) = &record;
    println!("{name} {}", *score);
    let &mut copied = &mut record.1;
    for (i, _) in "ab".chars().enumerate() {
        println!("{}", copied + i);
    }
}

//> 1 3 3 4 e -2
//> name 10
//> name! 15
//> 15
//> 16
