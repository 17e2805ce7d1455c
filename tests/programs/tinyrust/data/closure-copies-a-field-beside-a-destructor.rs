struct Named<'a> {
    name: &'a str,
}

impl Drop for Named<'_> {
    fn drop(&mut self) {}
}

fn main() {
    let named = Named { name: "Ada" };
    let length = move || named.name.len();
    println!("{} {}", named.name, length());
}
//> Ada 3
