// `take` leaves the type's default behind.
fn main() {
    let mut all = (7, 0.5, true, "a", 1..3);
    std::mem::take(&mut all);
    println!("{all:?} {:?}", String::default()); //> (0, 0.0, false, "", 0..0) ""
}
