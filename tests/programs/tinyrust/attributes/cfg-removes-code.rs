#![cfg_attr(not(test), allow(unconditional_panic))]

#[cfg(test)]
mod tests {
    fn unchecked() -> u8 { nowhere }
}

#[test]
fn unchecked_too() { nowhere }

#[cfg_attr(all(unix, not(feature = "plain")), derive(Debug), derive(Clone))]
struct Pair(#[cfg(any())] bool, u8, #[cfg(debug_assertions)] char);

enum Shade { #[cfg(windows)] Black, Grey }

fn width() -> u8 {
    #[cfg(target_pointer_width = "64")]
    { 64 }
    #[cfg(target_pointer_width = "32")]
    { 32 }
}

fn main() {
    let pair = Pair(1, 'a').clone();
    #[cfg(false)]
    println!("removed");
    match Shade::Grey {
        #[cfg(windows)]
        Shade::Black => 1 / 0,
        shade => println!("{pair:?} {} {} {}", pair.0, shade as u8, width()),
    }
}
//> Pair(1, 'a') 1 0 64
