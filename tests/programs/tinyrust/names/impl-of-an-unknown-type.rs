// An impl whose type has an error does not take the calls that are meant for another.
struct Tray<T>(T);
struct Cup;

impl Tray<T> { //~ error[E0425]
    fn new() -> u8 { 0 }
}

impl Cup {
    fn new() -> Cup { Cup }
}

fn main() {
    let cup: Cup = Cup::new();
    let spoons: Vec<u8> = Vec::new();
    let count: u8 = Cup::new(); //~ error[E0308]
}
