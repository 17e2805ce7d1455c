// A parent's create neither runs nor is inherited.
class Parent {
    pub I32: n;
    create(I32: first) { IO.out_string("parent "); n = first; }
}
class Quiet : Parent {}
class Loud : Parent {
    create(Str: word) { IO.out_string(word); if (n == 0) return; n = 9; }
}

fn main() {
    IO.out_i32(new Parent(5).n);
    IO.out_i32(new Quiet().n);
    IO.out_i32(new Loud(" loud ").n);
}

//>> parent 50 loud 0
