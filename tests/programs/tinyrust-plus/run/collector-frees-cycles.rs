// Rings that add up to several times the heap are freed, while one that is in use stays.
//@ --max-heap=16K
class Link {
    pub Link: next;
    pub Array I32: load;
    static fn ring(I32: mark) -> Link {
        Link: first; Array I32: load;
        first = new Link();
        first.next = new Link();
        first.next.next = first;
        load = new I32[400];
        load[399] = mark;
        first.next.load = load;
        return first;
    }
}

fn main() {
    Link: kept; I32: i, sum;
    kept = Link.ring(-5);
    while (i < 30) { sum = sum + Link.ring(i).next.load[399]; i = i + 1; }
    IO.out_i32(sum);
    IO.out_i32(kept.next.next.next.load[399]);
}

//>> 435-5
