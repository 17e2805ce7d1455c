// What stays reachable runs into the heap limit.
//@ --max-heap=16K
fn main() {
    Str: s;
    s = "x";
    while (true) s = s.concat(s); //~ limit: heap
}
