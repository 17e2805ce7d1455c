enum Step { Small = 1 }

fn main() {
    let rows: &'static [&[i32]; 1] = &[&[1] as &[i32]];
    let step: &'static u8 = &(Step::Small as u8);
    println!("{rows:?} {step}");
}
//> [[1]] 1
