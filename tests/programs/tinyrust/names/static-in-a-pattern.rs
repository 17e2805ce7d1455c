static LIMIT: i32 = 3;

fn main() {
    match 3 {
        LIMIT => {} //~ error[E0530]: static
        crate::LIMIT => {} //~ error[E0532]
    }
}
