// An assignment finds its object, or its array and index, before it evaluates its value.
class Holder {
    pub Holder: inner;
    pub I32: n;
    Array I32: row;
    fn replace() -> I32 { inner = new Holder(); row = new I32[2]; n = n + 1; return 7; }
    fn test() -> void {
        Holder: old; Array I32: old_row;
        replace();
        old = inner;
        self.inner.n = replace();
        IO.out_i32(old.n); IO.out_i32(inner.n);
        old_row = row;
        n = 0;
        row[n] = replace();
        IO.out_array(old_row); IO.out_array(row);
    }
}

fn main() { new Holder().test(); }

//>> 70[7, 0][0, 0]
