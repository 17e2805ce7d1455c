//$ --check
//$ --check --error-format=json
fn main() {
    let sizes = [1, 2];
    let _sum = i32::MAX + sizes[0];
    let _last = sizes[2];
    let _share = "abc".len() % 0;
}
