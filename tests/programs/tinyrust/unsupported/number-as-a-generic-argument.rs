fn main() {
    let _pairs = [1, 2].first_chunk::<2>(); //~ unsupported: const generics
}
