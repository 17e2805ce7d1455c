// A static method is inherited, and is called through a class, an object or its bare name.
class Maths {
    static fn square(I32: n) -> I32 { return n * n; }
    fn noisy() -> Maths { IO.out_char('*'); return self; }
}
class More : Maths {
    static fn fourth(I32: n) -> I32 { return square(square(n)); }
    fn nine() -> I32 { return self.square(3); }
}

fn main() {
    IO.out_i32(More.square(2)); IO.out_char(' ');
    IO.out_i32(More.fourth(2)); IO.out_char(' ');
    IO.out_i32(new More().nine()); IO.out_char(' ');
    IO.out_i32(new More().noisy().square(5));
}

//>> 4 16 9 *25
