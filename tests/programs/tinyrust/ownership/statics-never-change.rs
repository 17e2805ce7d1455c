static COUNT: i32 = 0;
static NAMES: [String; 1] = [String::new()];

fn main() {
    COUNT += 1; //~ error[E0594]: static
    NAMES[0].push('a'); //~ error[E0596]: static
    let all = NAMES; //~ error[E0507]: static
    let one = NAMES[0]; //~ error[E0507]
    let next: &'static i32 = &(COUNT + 1); //~ error[E0716]
}
