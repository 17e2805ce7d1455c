fn main() {
    let share = |people: i32| 12 / people; //~ panic: divide by zero
    println!("{}", share(4)); //> 3
    share(0);
}
