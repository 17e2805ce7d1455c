// A class, a parent, a method and an attribute may each be used above its declaration.
class Child : Parent {
    fn total() -> I32 { return later() + new Helper().one() + inherited; }
    fn later() -> I32 { own = 20; inherited = 300; return own; }
    I32: own;
}
class Parent { pub I32: inherited; }
class Helper { fn one() -> I32 { return 1; } }

fn main() { IO.out_i32(new Child().total()); }

//>> 321
