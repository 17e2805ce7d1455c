fn main() {
    std::array::from_fn::<usize, 2, _>(|at| at); //~ unsupported: const generics
}
