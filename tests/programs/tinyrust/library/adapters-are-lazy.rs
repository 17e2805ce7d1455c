// A closure is called when its item is wanted, once, and from the end that is asked.
struct Loud(u8);
impl Drop for Loud { fn drop(&mut self) { print!("-{} ", self.0); } }

fn main() {
    let doubled = (1..6).map(|n| { print!("m{n} "); n * 2 }).filter(|n| { print!("f{n} "); n % 4 == 0 });
    print!("made ");
    for n in doubled.clone().take(1) { print!("[{n}] "); }
    for n in doubled.rev() { print!("[{n}] "); }
    println!(".");
    let mut both = (1..9).filter(|n| { print!("f{n} "); n % 3 == 0 }).chain(20..22).peekable();
    println!("{:?}", (both.peek().copied(), both.next_back(), both.next(), both.next(), both.next()));
    let until_three = || (1..9).map_while(|n| if n == 3 { None } else { Some(n) });
    println!("{:?} {:?} {}", until_three().nth(4), until_three().chain([0]).collect::<Vec<_>>(), until_three().skip(3).count());
    let kept = vec![Loud(1), Loud(2), Loud(3), Loud(4)].into_iter().inspect(|l| print!("i{} ", l.0)).find(|l| l.0 == 2);
    println!("found");
    drop(kept);
    let best = vec![Loud(5), Loud(7), Loud(6)].into_iter().max_by_key(|l| l.0);
    println!("{}", best.is_some());
    drop(best);
    println!("end");
}
//> made m1 f2 m2 f4 [4] m5 f10 m4 f8 [8] m3 f6 m2 f4 [4] m1 f2 .
//> f1 f2 f3 f4 f5 f6 f7 f8 (Some(3), Some(21), Some(3), Some(6), Some(20))
//> None [1, 2, 0] 0
//> i1 -1 i2 -3 -4 found
//> -2 -5 -6 true
//> -7 end
