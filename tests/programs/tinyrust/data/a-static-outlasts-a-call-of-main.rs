//< again
static NAMES: [&str; 2] = ["in", "out"];

fn main() {
    let kept = &NAMES[1];
    if std::io::stdin().lines().next().is_some() {
        main();
    }
    println!("{kept}"); //> out
} //> out
