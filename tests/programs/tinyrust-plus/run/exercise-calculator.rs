// Parses each line into a tree of subclasses, and then prints and evaluates the tree.
class Expr {
    fn value() -> I32 { return 0; }
    fn text() -> Str { return "?"; }
}

class Digit : Expr {
    I32: n;
    create(Str: digit) { while (text() != digit) n = n + 1; }
    fn value() -> I32 { return n; }
    fn text() -> Str { return ("0123456789").substr(n, 1); }
}

class Binary : Expr {
    pub Expr: left, right;
    fn of(Expr: a, Expr: b) -> Expr { left = a; right = b; return self; }
    fn sign() -> Str { return "?"; }
    fn text() -> Str {
        return ("(").concat(left.text()).concat(sign()).concat(right.text()).concat(")");
    }
}

class Sum : Binary {
    fn sign() -> Str { return " + "; }
    fn value() -> I32 { return left.value() + right.value(); }
}

class Product : Binary {
    fn sign() -> Str { return " * "; }
    fn value() -> I32 { return left.value() * right.value(); }
}

class Parser {
    Str: rest;
    create(Str: line) { rest = line.concat("$"); }
    fn next() -> Str {
        Str: first;
        first = rest.substr(0, 1);
        rest = rest.substr(1, rest.length() - 1);
        return first;
    }
    fn takes(Str: token) -> Bool { return rest.substr(0, 1) == token && next() == token; }
    fn sum() -> Expr {
        Expr: e;
        e = product();
        while (takes("+")) e = new Sum().of(e, product());
        return e;
    }
    fn product() -> Expr {
        Expr: e;
        e = atom();
        while (takes("*")) e = new Product().of(e, atom());
        return e;
    }
    fn atom() -> Expr {
        Expr: e;
        if (!takes("(")) return new Digit(next());
        e = sum();
        takes(")");
        return e;
    }
}

fn main() {
    Str: line; Expr: e;
    line = IO.in_string();
    while (line != "") {
        e = new Parser(line).sum();
        IO.out_string(e.text().concat(" = ")); IO.out_i32(e.value()); IO.out_char('\n');
        line = IO.in_string();
    }
}

//< 1+2*3
//< (4+5)*(6+7)*2
//> (1 + (2 * 3)) = 7
//> (((4 + 5) * (6 + 7)) * 2) = 234
