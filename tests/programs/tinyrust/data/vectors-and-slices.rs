fn sum(numbers: &[i32]) -> i32 {
    numbers.iter().sum()
}

fn main() {
    let mut v = vec![5, 3, 8];
    v.push(v.len() as i32);
    v.insert(1, 9);
    v[0] += v[1];
    v.extend([1, 2]);
    v.extend(&[7]);
    println!("{v:?} {} {} {:?} {:?}", sum(&v), sum(&v[2..=3]), v.get(20), v.get(1..3));
    v.sort();
    v.dedup();
    v.retain(|n| *n != 8);
    let (low, high) = v.split_at_mut(2);
    std::mem::swap(&mut low[0], &mut high[0]);
    for (i, n) in v.iter_mut().enumerate().rev() {
        *n += i as i32;
    }
    println!("{v:?} {:?} {:?} {:?}", v.first(), v.iter().max(), &v[v.len()..]);

    let mut grid = vec![vec![String::from("."); 3]; 2];
    grid[1][2].push('x');
    let row = grid.swap_remove(1);
    println!("{} {} {}", row.join("|"), grid.len(), grid[0] == [".", ".", "."]);

    let empty: Vec<&str> = Vec::new();
    println!("{:?} {:?} {}", &empty[..], empty.last(), empty.is_empty());
    let text = String::from("héllo wörld");
    let letters: Vec<char> = text[..6].chars().rev().collect();
    println!("{letters:?} {} {:?} {:?}", &text[7..], text.find('w'), &text.as_bytes()[..3]);
    let mut rest = row.into_iter();
    println!("{:?} {:?}", rest.next(), rest.next_back());
}
//> [14, 9, 3, 8, 3, 1, 2, 7] 47 11 None Some([9, 3])
//> [3, 3, 3, 10, 13, 19] Some(3) Some(19) []
//> .|.|.x 1 true
//> [] None true
//> ['o', 'l', 'l', 'é', 'h'] wörld Some(7) [104, 195, 169]
//> Some(".") Some(".x")
