// A number whose type is open could be compared with many types, so none is expected.
fn main() {
    let _ = 1 == 1.0; //~ error[E0277]
    //~^ error[E0308]
}
