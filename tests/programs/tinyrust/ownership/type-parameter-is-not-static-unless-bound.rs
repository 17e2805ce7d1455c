fn keep<T: 'static>(value: T) {}

fn pass_on<T>(value: T) {
    keep(value) //~ error[E0310]
}

fn main() {}
