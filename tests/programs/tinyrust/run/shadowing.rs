// A new `let` hides a variable until its block ends, and leaves the old value alive.
fn describe(n: i32) -> String {
    let n = n * 2;
    let n = format!("{n}!");
    n
}

fn main() {
    let x = 5;
    let x = x + 1;
    {
        let x = "inner";
        println!("{x}"); //> inner
    }
    println!("{x}"); //> 6
    let text = String::from("  old  ");
    let text = text.trim();
    println!("[{text}]"); //> [old]
    for x in 0..x {
        let x = x * x;
        print!("{x};");
    }
    println!("{x}"); //> 0;1;4;9;16;25;6
    let describe = describe(x);
    println!("{describe}"); //> 12!
}
