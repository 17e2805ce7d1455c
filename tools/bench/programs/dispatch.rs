// TinyRust+: virtual calls on short-lived objects. Formulas are built, differentiated and evaluated.

class Formula {
    fn value(I32: x) -> I32 { return 0; }
    fn derivative() -> Formula { return new Constant(0); }
}

class Constant : Formula {
    I32: number;
    create(I32: n) { number = n; }
    fn value(I32: x) -> I32 { return number; }
}

class Variable : Formula {
    fn value(I32: x) -> I32 { return x; }
    fn derivative() -> Formula { return new Constant(1); }
}

class Sum : Formula {
    Formula: left, right;
    create(Formula: a, Formula: b) { left = a; right = b; }
    fn value(I32: x) -> I32 { return (left.value(x) + right.value(x)) % 10007; }
    fn derivative() -> Formula { return new Sum(left.derivative(), right.derivative()); }
}

class Product : Formula {
    Formula: left, right;
    create(Formula: a, Formula: b) { left = a; right = b; }
    fn value(I32: x) -> I32 { return left.value(x) * right.value(x) % 10007; }
    fn derivative() -> Formula {
        return new Sum(new Product(left.derivative(), right), new Product(left, right.derivative()));
    }
}

fn main() {
    Formula: formula;
    I32: round, degree, total;
    while (round < 3500) {
        formula = new Constant(round);
        degree = 0;
        while (degree < 6) {
            formula = new Sum(new Product(formula, new Variable()), new Constant(degree));
            degree = degree + 1;
        }
        total = (total + formula.derivative().derivative().value(round % 100)) % 1000003;
        round = round + 1;
    }
    IO.out_i32(total);
    IO.out_string("\n");
}
