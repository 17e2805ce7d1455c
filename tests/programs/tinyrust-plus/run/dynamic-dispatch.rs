// A call runs the method of the object's class, also from create and from an inherited method.
class Animal {
    fn sound() -> Str { return "..."; }
    fn legs() -> I32 { return 4; }
    fn speak() -> void { IO.out_string(sound()); IO.out_i32(self.legs()); IO.out_char('\n'); }
}
class Bird : Animal {
    fn flies() -> Bool { return true; }
    fn legs() -> I32 { return 2; }
}
class Hen : Bird {
    create() { speak(); }
    fn sound() -> Str { if (flies()) return "flap"; return "cluck"; }
    fn flies() -> Bool { return false; }
}

fn main() {
    Animal: a;
    a = new Animal(); a.speak();
    a = new Bird(); a.speak();
    a = new Hen(); a.speak();
}

//> ...4
//> ...2
//> cluck2
//> cluck2
