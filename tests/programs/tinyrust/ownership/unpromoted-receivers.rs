// A receiver that is no constant, or that is borrowed mutably, ends with its statement.
fn computed(n: i32) {
    let items = [n].iter(); //~ error[E0716]
    items.count();
}

fn changed() {
    let items = [1].iter_mut(); //~ error[E0716]
    items.count();
}

fn main() {}
