fn main() {
    let one: Option<u8>= None;
    let two: Vec<Option<u8>>= vec![one];
    let three: Vec<Vec<Option<u8>>>= vec![two];
    let mut shifted = 8;
    shifted>>= 2;
    println!("{three:?} {shifted}"); //> [[None]] 2
}
