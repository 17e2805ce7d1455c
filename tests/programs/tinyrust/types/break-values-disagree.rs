// All the ways out of a loop or labelled block give one type.
fn main() {
    let n = 1;
    let a = loop {
        if n > 0 {
            break 1;
        }
        break "two"; //~ error[E0308]
    };
    let b: i32 = loop {
        break; //~ error[E0308]
    };
    let c = 'block: {
        if n > 0 {
            break 'block true;
        }
        'x' //~ error[E0308]
    };
}
