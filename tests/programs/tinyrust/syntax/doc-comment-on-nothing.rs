// A doc comment must be followed by something to document.
fn main() {
    let n = 1;
    /// nothing follows
    //~^ error[E0585]
}
