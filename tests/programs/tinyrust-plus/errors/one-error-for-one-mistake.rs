class Text {
    fn digit(Char: c) -> I32 {
        return c - '0'; //~ error: `-` takes `I32`, not `Char`
    }
    fn before(Str: a, Str: b) -> Bool {
        return a < b; //~ error: `<` takes `I32`, not `Str`
    }
    fn clear() -> Void {} //~ error: there is no class `Void`
}
fn main() {}
