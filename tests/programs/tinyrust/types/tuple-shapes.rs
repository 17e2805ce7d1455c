// Tuples and their patterns must agree in length and field by field.
fn main() {
    let (a, b) = (1, 2, 3); //~ error[E0308]
    let (c, d) = 5; //~ error[E0308]
    let &e = 5; //~ error[E0308]
    let single: (i32,) = (1); //~ error[E0308]
    let record: (i32, bool, char) = (
        1,
        "yes", //~ error[E0308]
        'c',
    );
    let longer: (i32, i32) = ( //~ error[E0308]
        1,
        2,
        3,
    );
}
