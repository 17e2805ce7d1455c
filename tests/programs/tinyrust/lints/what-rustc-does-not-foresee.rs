// rustc accepts each of these, so we must.
enum Mode { Quick, Careful }

const MODE: Mode = Mode::Careful;
static ZERO: i32 = 0;

fn borrowed_somewhere() { let zero = 0; 1 / zero; println!("{zero}"); }
fn assigned_twice() { let mut zero = 1; zero = 0; println!(); 1 / zero; }
fn copied_whole() { let pair = (0, 0); let twin = pair; 1 / twin.0; }
fn beside_a_drop() { let pair = (0, String::new()); 1 / pair.0; }
fn in_a_static() { 1 / ZERO; }
fn never_reached() { let zero = 0; if zero != 0 { 1 / zero; } return; 1 / 0; }
fn in_another_mode() { if let Mode::Quick = MODE { 1 / 0; } }
fn in_another_arm() { let mut n = 2; match n { 0 | 1 => { 1 / 0; } _ => n = 3 } }
fn on_the_second_path(first: bool) { let zero = 0; if first {} else { 1 / zero; } }
fn in_an_if_let(some: Option<u8>) { let zero = 0; if let Some(_) = some { 1 / zero; } }
fn seen_by_a_guard() { let top = 255u8; match top { n if n > 3 => {} _ => {} } top + 1; }
fn counted() { for divisor in 0..3 { 1 / divisor; } }

fn main() {
    println!("accepted");
}
//> accepted
