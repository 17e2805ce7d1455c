// A list made of two subclasses: insertion in order, reversal and printing.
class List {
    fn insert(I32: n) -> List { return new Item(n, self); }
    fn onto(List: done) -> List { return done; }
    fn sum() -> I32 { return 0; }
    fn print() -> void { IO.out_string("end\n"); }
}

class Item : List {
    I32: head;
    List: tail;
    create(I32: head, List: tail) { self.head = head; self.tail = tail; }
    fn insert(I32: n) -> List {
        if (n <= head) return new Item(n, self);
        return new Item(head, tail.insert(n));
    }
    fn onto(List: done) -> List { return tail.onto(new Item(head, done)); }
    fn sum() -> I32 { return head + tail.sum(); }
    fn print() -> void { IO.out_i32(head); IO.out_char(' '); tail.print(); }
}

fn main() {
    List: list; I32: count;
    list = new List();
    count = IO.in_i32();
    while (count > 0) { list = list.insert(IO.in_i32()); count = count - 1; }
    list.print();
    list.onto(new List()).print();
    IO.out_i32(list.sum());
}

//< 5
//< 8
//< -2
//< 13
//< 8
//< 0
//> -2 0 8 8 13 end
//> 13 8 8 0 -2 end
//>> 27
