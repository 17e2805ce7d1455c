// Only a variable, an element of one, or a chain of attributes can be assigned to.
class A {
    pub Array I32: row;
    pub A: next;
    fn f() -> A {
        self = nil; //~ error: cannot be assigned to
        next.row[0] = 1; //~ error: cannot be assigned to
        self.row[0] = 1; //~ error: cannot be assigned to
        f().next = nil; //~ error: cannot be assigned to
        (next) = nil; //~ error: cannot be assigned to
        return self;
    }
}
fn main() {}
