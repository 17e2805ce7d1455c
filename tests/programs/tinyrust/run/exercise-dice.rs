// A student's program rolls dice with its own random generator and draws a histogram.
const ROLLS: usize = 600;

fn roll(state: &mut u64) -> u8 {
    *state = state.wrapping_mul(0x2545_F491_4F6C_DD1D).wrapping_add(12_345);
    ((*state >> 33) % 6) as u8 + 1
}

fn count(total: u8) -> usize {
    let mut state = 2024;
    let mut hits = 0;
    for _ in 0..ROLLS {
        if roll(&mut state) + roll(&mut state) == total {
            hits += 1;
        }
    }
    hits
}

fn main() {
    let mut best = (0, 0);
    for total in 2..=12 {
        let hits = count(total);
        let share = hits as f32 * 100.0 / ROLLS as f32;
        println!("{total:2} |{:<25}| {share:4.1}%", "#".repeat(hits / 5));
        best = std::cmp::max(best, (hits, total));
    }
    println!("most frequent: {} ({} times)", best.1, best.0);
}

//>  2 |###                      |  2.5%
//>  3 |#######                  |  6.0%
//>  4 |#########                |  8.2%
//>  5 |#############            | 11.2%
//>  6 |#################        | 14.3%
//>  7 |####################     | 16.8%
//>  8 |#################        | 14.2%
//>  9 |##############           | 11.7%
//> 10 |########                 |  7.3%
//> 11 |#####                    |  4.7%
//> 12 |###                      |  3.2%
//> most frequent: 7 (101 times)
