// `panic!` formats its message and is located at the macro, not at the caller.
fn withdraw(owner: String, balance: u32, amount: u32) -> u32 {
    if amount > balance {
        panic!("{owner:?} lacks {:03}", amount - balance); //~ panic: "Ugo" lacks 020
    }
    balance - amount
}

fn main() {
    println!("{}", withdraw(String::from("Eva"), 50, 20));
    println!("{}", withdraw(String::from("Ugo"), 50, 70));
}

//> 30
