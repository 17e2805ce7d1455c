const LIMIT: u8 = 1 //~ error: expected `;`

#[derive(Debug)]
struct Meters(u8) //~ error: expected `;`

#[derive(Clone)]
struct Point {
    x: u8 //~ error: expected `,`
    #[allow(dead_code)]
    y: u8,
}

enum Shape {
    Circle { radius: u8 }
    /// Four sides. //~ error: expected
    Square,
}

fn main() {
    match 1 {
        1 => 2
        #[allow(unused)] //~ error: expected
        _ => 3,
    };
}
