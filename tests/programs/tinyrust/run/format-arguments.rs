// Arguments are chosen by order, position, name or capture, and so are width and precision.
const UNIT: &str = "km";

fn main() {
    let name = "Ada";
    let width = 7;
    let digits = 2;
    println!("{1} {0} {1}", "a", "b");
    println!("{1} {} {0} {}", "a", "b");
    println!("{x}-{y}-{x}", y = 2, x = 1 + 2);
    println!("{name} {name:?} {UNIT}");
    println!("{name}", name = "argument wins");
    println!("{} {0} {n}", n = 5);
    println!("[{name:>width$}] [{:width$.digits$}]", 1.23456);
    println!("[{:1$}] [{2:.3$}]", 5, 4, 0.98765, 1);
    println!("[{:.*}] [{}]", 3, 2.0, "next");
    println!("[{:0w$}] [{:-<w$}]", 12, "x", w = width - 2);
    println!("[{:0$}]", 3);
    println!("{}", "trailing comma",);
}

//> b a b
//> b a a b
//> 3-2-3
//> Ada "Ada" km
//> argument wins
//> 5 5 5
//> [    Ada] [   1.23]
//> [   5] [1.0]
//> [2.000] [next]
//> [00012] [x----]
//> [  3]
//> trailing comma
