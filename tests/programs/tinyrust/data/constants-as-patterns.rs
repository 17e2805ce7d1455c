#[derive(PartialEq)]
enum Shape { Dot, Label(i8, &'static str), Circle { radius: f32 } }

#[derive(PartialEq)]
struct Flag(bool, ());

impl Flag {
    const ON: Flag = Flag(true, ());
    const OFF: Flag = Flag(false, ());
}

const DOT: Option<Shape> = Some(Shape::Dot);
const TITLE: Shape = Shape::Label(-1, "title");
const SMALL: Shape = Shape::Circle { radius: 0.1 };
const ORIGIN: [u8; 2] = [0, 0];

fn name(shape: Option<Shape>) -> &'static str {
    match shape { DOT => "dot", Some(TITLE) => "title", Some(SMALL) => "small", _ => "other" }
}

fn main() {
    println!("{} {}", name(Some(Shape::Dot)), name(None)); //> dot other
    println!("{} {}", name(Some(Shape::Label(-1, "title"))), name(Some(Shape::Label(-1, "")))); //> title other
    println!("{}", name(Some(Shape::Circle { radius: 0.1 }))); //> small
    println!("{} {}", matches!([0, 0], ORIGIN), matches!([0, 1], ORIGIN)); //> true false
    match Flag(false, ()) {
        Flag::ON => println!("on"),
        Flag::OFF => println!("off"), //> off
    }
}
