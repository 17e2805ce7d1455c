fn every_variant(pair: (String, Option<u8>)) {
    drop(pair.0);
    match pair { (_, Some(_)) => {} (_, None) => {} } //~ error[E0382]: partially moved
}

fn in_a_let(pair: (String, u8)) {
    drop(pair.0);
    let (_, 0..128 | 128..) = pair; //~ error[E0382]: partially moved
}

fn no_case_is_left_over(triple: (String, Option<u8>, bool)) {
    drop(triple.0);
    match triple { (_, Some(_), _) => {} _ => {} }
    match triple { (.., true) => {} (.., false) => {} }
}

fn main() {}
