fn main() {
    let (short, long) = ([1], [1, 2]);
    let mut items = short.iter();
    items = long.iter(); //~ unsupported: arrays of different lengths
}
