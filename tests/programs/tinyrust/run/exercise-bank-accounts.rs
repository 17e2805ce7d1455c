// A student's program moves money between accounts kept in tuples.
fn open(owner: &str, cents: i64) -> (String, i64) {
    (owner.to_string(), cents)
}

fn euros(cents: i64) -> String {
    format!("{}.{:02} €", cents / 100, cents % 100)
}

fn transfer(from: &mut (String, i64), to: &mut (String, i64), cents: i64) -> bool {
    if from.1 < cents {
        eprintln!("{} cannot pay {}", from.0, euros(cents)); //2> Marta cannot pay 45.50 €
        return false;
    }
    from.1 -= cents;
    to.1 += cents;
    true
}

fn richer<'a>(a: &'a (String, i64), b: &'a (String, i64)) -> &'a str {
    if a.1 >= b.1 { &a.0 } else { &b.0 }
}

fn close(account: (String, i64)) {
    let (owner, cents) = account;
    println!("{owner:<8}{:>10}", euros(cents));
}

fn main() {
    let mut marta = open("Marta", 20_005);
    let mut nico = open("Nicolò", 300);
    while transfer(&mut marta, &mut nico, 4_550) {
        println!("richer: {}", richer(&marta, &nico));
    }
    close(marta);
    close(nico);
}

//> richer: Marta
//> richer: Marta
//> richer: Nicolò
//> richer: Nicolò
//> Marta      18.05 €
//> Nicolò    185.00 €
