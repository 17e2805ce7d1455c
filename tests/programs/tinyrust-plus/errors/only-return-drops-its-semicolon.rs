// No statement but a return may drop its semicolon before a brace.
fn main() {
    IO.out_i32(1) //~ error: `;`
}
