fn main() {
    let same = [1, 2] == [1, 2, 3]; //~ error[E0277]: can't compare
}
