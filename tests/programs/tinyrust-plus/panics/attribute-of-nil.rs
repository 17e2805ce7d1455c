// Reading an attribute through nil fails at that link of the chain.
class A { pub A: next; }
fn main() {
    A: a;
    a = new A();
    (a.next
        .next //~ panic: `next` through nil
        .next);
}
