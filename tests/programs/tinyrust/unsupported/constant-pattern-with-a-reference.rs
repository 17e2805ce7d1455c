const MAGIC: &[u8] = b"tr";

fn main() {
    if let MAGIC = "tr".as_bytes() {} //~ unsupported: as a pattern
}
