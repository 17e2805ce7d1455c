struct View<'a> {
    count: &'a mut i32,
    _kept: Box<i32>,
}

fn main() {
    match (View { count: &mut 4, _kept: Box::new(1) }) {
        View { count, .. } => println!("{count}"),
    }
    // A value that no one uses may outlast what it borrows.
    (1, &vec![2]);
    // A constant that is moved from is not promoted, though a part of it is borrowed.
    match None::<(i32, String)> {
        Some((ref n, text)) => println!("{n}{text}"),
        None => println!("none"),
    }
}
//> 4
//> none
