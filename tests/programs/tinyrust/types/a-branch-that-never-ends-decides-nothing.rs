fn falls_back_to_never(n: u8) {
    match n {
        0 => Default::default(), //~ error[E0277]
        _ => return,
    };
}

fn is_wider_than_never(n: u8) -> ! {
    loop { //~ error[E0308]
        if n == 0 { break panic!(); }
        break n;
    }
}

fn main() {}
