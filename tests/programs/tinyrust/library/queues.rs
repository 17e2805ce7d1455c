// A VecDeque grows and shrinks at both ends, and drops what is left from the front.
use std::collections::VecDeque;

struct Loud(i32);

impl Drop for Loud {
    fn drop(&mut self) { println!("drop {}", self.0); }
}

fn main() {
    let mut queue = VecDeque::new();
    for n in 0..12 { if n % 3 == 0 { queue.push_front(n) } else { queue.push_back(n) } }
    for _ in 0..40 { let first = queue.pop_front().unwrap(); queue.push_back(first); }
    queue[1] += 100;
    println!("{queue:?} {:?} {:?} {} {:?}", queue.front(), queue.back(), queue[1], queue.get(12));
    println!("{:?} {} {}", queue.pop_back(), queue.len(), queue.contains(&9));
    for n in &mut queue { *n *= 2; }
    println!("{:?} {}", Vec::from(queue), VecDeque::from([1, 2]) == [1, 2]);

    let mut loud: VecDeque<Loud> = (1..4).map(Loud).collect();
    loud.pop_front();
    loud.push_front(Loud(0));
    loud.push_front(Loud(-1));
}
//> [1, 102, 4, 5, 7, 8, 10, 11, 9, 6, 3, 0] Some(1) Some(0) 102 None
//> Some(0) 11 true
//> [2, 204, 8, 10, 14, 16, 20, 22, 18, 12, 6] true
//> drop 1
//> drop -1
//> drop 0
//> drop 2
//> drop 3
