fn main() {
    let same = |x| x;
    same(1);
    same("one"); //~ error[E0308]
}
