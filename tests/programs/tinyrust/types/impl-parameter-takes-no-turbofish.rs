fn take(value: impl
    Copy) {}

fn main() {
    take::<u8>(1); //~ error[E0107]
}
