fn main() {
    let r = &1i32;
    let fine = -(if true { r } else { r });
    let looped = -(loop { break r; }); //~ error[E0308]
    let block = -{ r }; //~ error[E0308]
}
