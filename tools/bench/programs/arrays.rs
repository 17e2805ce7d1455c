// Indexing: the sieve of Eratosthenes, and quicksort.

fn count_primes(limit: usize) -> usize {
    let mut composite = vec![false; limit + 1];
    let mut count = 0;
    for n in 2..=limit {
        if !composite[n] {
            count += 1;
            let mut multiple = n * n;
            while multiple <= limit {
                composite[multiple] = true;
                multiple += n;
            }
        }
    }
    count
}

fn quicksort(items: &mut [i64], low: usize, high: usize) {
    if low + 1 >= high {
        return;
    }
    let pivot = items[high - 1];
    let mut border = low;
    for i in low..high - 1 {
        if items[i] < pivot {
            items.swap(i, border);
            border += 1;
        }
    }
    items.swap(border, high - 1);
    quicksort(items, low, border);
    quicksort(items, border + 1, high);
}

fn main() {
    println!("{}", count_primes(2_000_000));
    let count = 200_000;
    let mut items = Vec::new();
    let mut random: i64 = 1;
    for _ in 0..count {
        random = random * 48271 % 2147483647;
        items.push(random);
    }
    quicksort(&mut items, 0, count);
    let mut checksum = 0;
    for item in &items {
        checksum = (checksum * 31 + item) % 1_000_003;
    }
    println!("{checksum}");
}
