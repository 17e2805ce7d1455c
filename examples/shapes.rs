// TinyRust+: the object's class, not the variable's, decides which `area` runs.

class Shape {
    pub Shape: next;
    fn name() -> Str { return "shape"; }
    fn area() -> I32 { return 0; }
    fn describe() -> void {
        IO.out_string(name().concat(" of area "));
        IO.out_i32(area());
        IO.out_char('\n');
    }
}

class Square : Shape {
    I32: side;
    create(I32: side) { self.side = side; }
    fn name() -> Str { return "square"; }
    fn area() -> I32 { return side * side; }
}

class Triangle : Shape {
    I32: base, height;
    create(I32: b, I32: h) { base = b; height = h; }
    fn name() -> Str { return "triangle"; }
    fn area() -> I32 { return base * height / 2; }
}

fn main() {
    Shape: shape;
    shape = new Square(3);
    shape.next = new Triangle(4, 5);
    while (shape != nil) {
        shape.describe();
        shape = shape.next;
    }
}
//> square of area 9
//> triangle of area 10
