// A local or a parameter hides an attribute, and a method may share an attribute's name.
class Cell {
    I32: value;
    create(I32: value) { self.value = value + 1; }
    fn value() -> I32 { return value; }
    fn describe() -> void {
        Str: value;
        value = "holds ";
        IO.out_string(value);
        IO.out_i32(self.value + value());
    }
}

fn main() { new Cell(4).describe(); }

//>> holds 10
