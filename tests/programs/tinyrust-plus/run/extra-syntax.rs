// The forms that are accepted beyond the manual's grammar.
class Box {
    pub I32: create;
    create(I32: create) { self.create = create; };
    fn get() -> I32 { return create };
    fn show() -> void { IO.out_i32(get()); }
    fn twice() -> Box { show(); self.show(); if (true) { return self } else return nil }
};

fn main() {
    Box: create;
    create = new Box(7);
    create.twice().show();
    (create.show());
    (1 + 2);;
    IO.out_str("!");
};

//>> 7777!
