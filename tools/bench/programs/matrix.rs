// Vectors of vectors: shortest paths between all pairs, by Floyd and Warshall.

fn main() {
    let size = 290;
    let mut distance = vec![vec![0; size]; size];
    for from in 0..size {
        for to in 0..size {
            distance[from][to] = (from * 37 + to * 101 + from * to) % 997 + 1;
        }
    }
    for via in 0..size {
        for from in 0..size {
            let first = distance[from][via];
            for to in 0..size {
                let length = first + distance[via][to];
                if length < distance[from][to] {
                    distance[from][to] = length;
                }
            }
        }
    }
    let mut total = 0;
    for row in &distance {
        for length in row {
            total += length;
        }
    }
    println!("{total}");
}
