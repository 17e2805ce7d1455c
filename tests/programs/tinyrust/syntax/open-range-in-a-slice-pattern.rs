fn main() {
    let marks = [7];
    if let [(5..)] = marks {}
    if let [_high @ (5..)] = marks {}
    if let [(_high @ 5..)] = marks {}
    if let [..5 | 8..] = marks {}
    if let [5..] = marks {} //~ error[E0658]
    if let [_high @ 5..] = marks {} //~ error[E0658]
}
