// A labelled block can be left only by its label, and cannot be continued.
fn main() {
    loop {
        'block: {
            break; //~ error[E0695]
        }
    }
    'again: {
        continue 'again; //~ error[E0696]
    }
}
