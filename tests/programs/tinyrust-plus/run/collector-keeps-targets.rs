// An object or array that is dropped while it is a target or a receiver is not reused meanwhile.
class Owner {
    pub Owner: part;
    pub Str: name;
    Array Str: names;
    fn renew() -> Str {
        part = nil; names = nil;
        part = new Owner(); names = new Str[1];
        part.name = ("ne").concat("w");
        names[0] = ("fir").concat("st");
        return ("lo").concat("st");
    }
    fn show(Str: s) -> void { IO.out_string(name.concat(s)); }
    fn test() -> void {
        renew();
        part.name = renew();
        IO.out_string(part.name);
        names[0] = renew();
        IO.out_array(names);
        part.name = ("o").concat("ld");
        part.show(renew());
        names[0] = ("la").concat("st");
        IO.out_string(names[renew().length() - 4]);
    }
}

fn main() { new Owner().test(); }

//>> new[first]oldlostlast
