// A raw string must close with as many hashes as it opened with.
fn main() {
    let path = r##"almost"#; //~ error[E0748]
}
