const NONE: Vec<u8> = vec![];

const fn none<T>() -> Vec<T> { vec![] }

fn main() {
    let mut bytes = NONE;
    bytes.push(1);
    println!("{bytes:?} {:?}", none::<String>());
}
//> [1] []
