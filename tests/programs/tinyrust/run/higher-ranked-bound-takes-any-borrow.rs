fn show<F>(part: F)
where
    F: for<'a> Fn(&'a str) -> &'a str,
{
    let local = String::from(" text ");
    println!("[{}]", part(&local));
}

fn main() {
    show(str::trim); //> [text]
    show(|whole| whole); //> [ text ]
}
