// Primitives compare by value, and any two references by identity.
class A {}
class B {}

fn main() {
    A: a; B: b; Array I32: numbers; Array Char: letters;
    IO.out_bool(("ab").concat("c") == ("xabc").substr(1, 3) && "ab" != "abc" && "b" != "a");
    IO.out_bool(a == b && numbers == letters && a == numbers && nil == nil && nil == a);
    a = new A(); b = new B(); numbers = new I32[0]; letters = new Char[0];
    IO.out_bool(a == b || numbers == letters || a == numbers || nil == a || a == new A());
    IO.out_bool(numbers == new I32[0]);
}

//>> truetruefalsefalse
