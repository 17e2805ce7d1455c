// A temporary String lives to the end of its statement, or of the block when `let` borrows it.
fn make(n: i32) -> String {
    format!(" {n} ")
}

fn same(text: &str) -> &str {
    text
}

fn main() {
    make(0);
    let _ = make(1);
    (make(2), make(3));
    println!("{}", same(make(4).trim()).to_string().repeat(2));
    let mut n = 8;
    while make(n).trim().len() < 2 {
        n += 1;
    }
    if make(n) == make(0) || make(n).contains("10") && !make(1).is_empty() {
        println!("{n}");
    }
    let extended = &make(5);
    let both = (&make(6), &mut make(7));
    let field = &(make(8), make(9)).1;
    let branch = if n > 0 { &make(10) } else { &make(11) };
    both.1.push('!');
    let kept = (make(12), make(13)).0;
    println!("[{extended}] {both:?} [{field}] [{branch}] [{kept}]");
}

//> 44
//> 10
//> [ 5 ] (" 6 ", " 7 !") [ 9 ] [ 10 ] [ 12 ]
