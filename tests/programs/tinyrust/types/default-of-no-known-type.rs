fn nothing_known() {
    let _pair = (1, Default::default()); //~ error[E0790]
}

fn the_impl_is_known() {
    let _list: Vec<_> = Default::default(); //~ error[E0282]
}

fn main() {}
