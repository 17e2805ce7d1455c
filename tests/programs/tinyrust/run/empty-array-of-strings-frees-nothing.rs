fn main() {
    let mut none = [String::from("dropped at once"); 0];
    println!("{none:?}"); //> []
    none = [];
    let length = move || none.len();
    println!("{}", length()); //> 0
}
