fn main() {
    let small = 1u8;
    if small as usize < 2 {} //~ error
}
