// One wrong argument is reported at the argument; several, or a wrong count, at the call.
fn label(id: i32, name: &str, shown: bool) {}

fn main() {
    label(
        1,
        2, //~ error[E0308]
        true,
    );
    label( //~ error[E0308]
        "one",
        1,
        true,
    );
    label( //~ error[E0061]
        1,
        "one",
    );
}
