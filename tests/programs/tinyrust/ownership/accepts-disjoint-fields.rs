// Different fields of a tuple are borrowed independently, also through a reference.
fn split(record: &mut (String, (i32, i32))) -> (&mut String, &mut i32) {
    (&mut record.0, &mut record.1.1)
}

fn main() {
    let mut record = (String::from("n"), (1, 2));
    let name = &record.0;
    let left = &mut record.1.0;
    record.1.1 += 5;
    *left += name.len() as i32;
    let (name, right) = split(&mut record);
    name.push_str(&right.to_string());
    *right = 0;
    let numbers = &record.1;
    let moved = record.0;
    println!("{moved} {numbers:?}"); //> n7 (2, 0)
}
