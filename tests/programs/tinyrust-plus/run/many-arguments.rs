// Arguments of every type arrive in order, beyond those that fit in registers.
class Mixer {
    fn mix(Char: a, Str: b, I32: c, Str: d, Bool: e, Array I32: f, Str: g, Mixer: h) -> Str {
        IO.out_char(a); IO.out_i32(c); IO.out_bool(e); IO.out_array(f);
        if (h == nil) return b.concat(d).concat(g);
        return h.mix('z', g, -c, b, !e, nil, d, nil);
    }
}

fn main() { IO.out_string(new Mixer().mix('a', "B", 3, "D", true, new I32[1], "G", new Mixer())); }

//>> a3true[0]z-3false[]GBD
