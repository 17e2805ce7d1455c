// A character that starts no token is an error.
fn main() {
    let price = 5; § //~ error
}
