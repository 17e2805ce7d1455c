// A backslash must start a known escape.
fn main() {
    let folder = "docs\private"; //~ error
}
