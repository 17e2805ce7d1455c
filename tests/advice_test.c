// What a beginner's mistake is answered with: a help line, and a label where the cause lies.

#include "tests/support/harness.h"

typedef struct {
  const char *code, *help;
} Case;

// Each case stands between `before` and `after`.
static void expect_help(const char *language, const char *before, const char *after,
                        const Case *cases, size_t count) {
  for (size_t i = 0; i < count; i++) {
    Response got =
        TR_ON(arena_format(test_arena(), "%s%s%s", before, cases[i].code, after), language);
    expect_status(got, STATUS_REJECTED);
    const char *help = strstr(got.err, "= help: ");
    cr_expect(help && strstr(help, cases[i].help), "no help `%s` in:\n%s", cases[i].help, got.err);
  }
}

Test(advice, scala40_statements) {
  const Case cases[] = {
      {"for (i = 0; i < 3; i += 1) {}", "`for (i <- 0 until 9 by 1)`"},
      {"for (i <- 0 until n - 1) {}", "`for (i <- 0 until 9 by 1)`"},
      {"for (var i <- 0 until 3 by 1) {}", "`for (i <- 0 until 9 by 1)`"},
      {"if (n<-1) {}", "write `< -`"},
      {"while n > 0 {}", "goes in parentheses"},
      {"if (n = 0) {}", "write `==`"},
      {"if (n > 0 and n < 9) {}", "`&&`, `||`"},
      {"if (n > 0 | n < 9) {}", "`&&`, `||`"},
      {"while (n > 0); {}", "remove this `;`"},
      {"n++;", "write `i += 1`"},
      {"a[0]--;", "write `i -= 1`"},
      {"n = n ** 2;", "`a ^ b`"},
      {"n = 1e3;", "`2.5 * 10.0 ^ 3`"},
      {"n = a.length;", "the number in its type"},
      {"n;", "with `return`"},
      {"var res : Int;", "is a keyword"},
      {"var x = 1;", "`var name : Int = 0;`"},
      {"val x : Int = 1;", "`var name : Int = 0;`"},
      {"Int x;", "`var name : Int = 0;`"},
      {"var año : Int;", "only ASCII"},
      {"var x : Double;", "the types are"},
      {"var q : Int*;", "as in `*Int`"},
      {"var b : Array[Int];", "`Array[Int](10)`"},
      {"var b : Array[Int](n);", "a number, written out"},
      {"a = [1, 2];", "`Array(1, 2, 3)`"},
      {"n = a[0, 1];", "brackets of its own"},
      {"def f(x : Int) = {}", "`val n : Int`"},
      {"def f(val x : Int) {}", "a function is written"},
      {"def f() : Unit = {}", "without a result"},
      {"println(n);", "print with `writeInt`"},
      {"writeint(n);", "did you mean `writeInt`?"},
      {"p = null;", "is `Null`"},
      {"if (true) {}", "`True` and `False`"},
      {"f(); def f() = {}", "nest one in the other"},
      {"n = readInt;", "has parentheses"},
      {"n = a(0);", "square brackets"},
      {"n = p;", "`*p` is the value"},
      {"n = p + 1;", "`*p` is the value"},
      {"p = n;", "`&x` is a pointer"},
      {"if (n) {}", "`n != 0`"},
      {"n = 1.5;", "one way only"},
      {"if ('a' == \"a\") {}", "single quotes"},
      {"writeString(\"a\" + \"b\");", "cannot be joined"},
      {"var s : String; writeChar(s[0]);", "`Array[Char]`"},
      {"for (i <- 1 to n) {}", "`for (i <- 0 until 9 by 1)`"},
      {"n = n > 0 ? 1 : 2;", "`if (a < b) a else b`"},
      {"if (n > 0) {} elif (n < 0) {}", "`else if (...)`"},
      {"if (n > 0) {} else (n < 0) {}", "`else if (...)`"},
      {"switch (n) {}", "`else if (...)`"},
      {"n match {}", "`else if (...)`"},
      {"if (n => 0) {}", "the comparisons are"},
      {"if (n <> 0) {}", "the comparisons are"},
      {"if (n > 0) || (n < 9) {}", "one pair of parentheses"},
      {"if (n > 0 && < 9) {}", "both of its sides"},
      {"do {} until (n > 0);", "tests last"},
      {"n := 1;", "an assignment is written"},
      {"n == 1;", "an assignment is written"},
      {"n = n mod 2;", "`a % b`"},
      {"n = 2 (n + 1);", "a product"},
      {"n = (Int) 2.5;", "no casts"},
      {"n = Int(2.5);", "no casts"},
      {"n = if (n > 0) 1;", "has an `else` and no braces"},
      {"n = if (n > 0) { 1 } else { 2 };", "has an `else` and no braces"},
      {"writeString(s\"$n\");", "each part by itself"},
      {"writeInt n;", "go in parentheses"},
      {"# remark", "starts with `//`"},
      {"def f(Int) = {}", "`val n : Int`"},
      {"def f() -> Int = 1;", "a function is written"},
      {"def f(val b : Array[Int](2)) {}", "a function is written"},
      {"def f() : Int;", "ahead of its body"},
      {"def f() : Int = return 1;", "goes in braces"},
      {"def f() : Int = { n * 2 }", "with `return`"},
      {"def f() : Int = { f = 2; return 1; }", "with `return`"},
      {"def f(ref x : Int) = {} f(ref n);", "not at the call"},
      {"def f(ref x : Int) = {} f(&n);", "leave out the `&`"},
      {"return 0;", "write `return;`"},
      {"writeString(n);", "with `writeInt`"},
      {"writeInt(1.5);", "with `writeFloat`"},
      {"readInt(n);", "`x = readInt();`"},
      {"writeString(\"n is \", n);", "one value"},
      {"var c : Char; c += 1;", "one way only"},
      {"n = n = 1;", "one statement for each"},
      {"writeInt(a);", "element by element"},
      {"var q : *Array[Int](2); n = *q[0];", "`(*p)[i]`"},
  };
  expect_help("--lang=scala40",
              "var n : Int; var p : *Int; var a : Array[Int](2);\ndef main() = { ", " }", cases,
              COUNT_OF(cases));
}

Test(advice, scala40_programs) {
  const Case cases[] = {
      {"object Main {}", "only `var`s and `def`s"},
      {"var n : Int; n = 1;", "only `var`s and `def`s"},
      {"int main() {}", "only `var`s and `def`s"},
      {"def main() = {};", "remove this `;`"},
  };
  expect_help("--lang=scala40", "", "", cases, COUNT_OF(cases));
}

Test(advice, tinyrust_plus_statements) {
  const Case cases[] = {
      {"I32: k = 0;", "gives no value"},
      {"I32 k;", "a colon follows"},
      {"k: I32;", "the type comes first"},
      {"let k = 1;", "the type comes first"},
      {"i32: k;", "the types are"},
      {"Int: k;", "is `I32`"},
      {"Animl: k;", "did you mean `Animal`?"},
      {"I32: K;", "capital letter"},
      {"I32[]: k;", "`Array I32: a`"},
      {"n = 1; Dog: k;", "at the start of a method"},
      {"n = 1; I32: k;", "at the start of a method"},
      {"a = Dog();", "made by `new`"},
      {"a = Dog::new();", "made by `new`"},
      {"a = new Dog;", "made by `new`"},
      {"IO::out_i32(1);", "with a dot"},
      {"n = [1, 2];", "`new I32[3]`"},
      {"n = 1.5;", "are integers"},
      {"n += 1;", "write `i = i + 1`"},
      {"n++;", "write `i = i + 1`"},
      {"n", "with `return`"},
      {"while n < 1 {}", "goes in parentheses"},
      {"if (n = 1) {}", "write `==`"},
      {"if (0 < n < 9) {}", "cannot be chained"},
      {"if (true & true) {}", "`&&` and `||`"},
      {"if (True) {}", "`true` and `false`"},
      {"if (n) {}", "`n != 0`"},
      {"for (n = 0; n < 3; n = n + 1) {}", "the one loop"},
      {"break;", "the one loop"},
      {"println!(\"a\");", "`IO.out_string`"},
      {"a = null;", "is `nil`"},
      {"a = this;", "is `self`"},
      {"n = s.len();", "`length()`"},
      {"n = s.lenght();", "did you mean `length`?"},
      {"n = s.length;", "write `length(...)`"},
      {"n = a.age();", "is an attribute"},
      {"a.bark();", "`Dog` has it"},
      {"d = a;", "no cast"},
      {"s = s[0];", "`s.substr(i, 1)`"},
      {"s = 'a';", "single quotes"},
      {"s = n;", "`IO.out_i32` prints one"},
      {"if (s == nil) {}", "never `nil`"},
      {"n = n > 0 ? 1 : 2;", "an `if` statement"},
      {"n = if (n > 0) { 1 } else { 2 };", "gives no value"},
      {"if (n > 0) {} elif (n < 0) {}", "`else if (...)`"},
      {"if (n > 0) {} else (n < 0) {}", "`else if (...)`"},
      {"match n {}", "`else if (...)`"},
      {"if (n > 0) {}; else {}", "remove the `;`"},
      {"if (n =< 0) {}", "the comparisons are"},
      {"if (n <> 0) {}", "the comparisons are"},
      {"if (n > 0) && (n < 9) {}", "one pair of parentheses"},
      {"if (n > 0 && < 9) {}", "both of its sides"},
      {"n := 1;", "an assignment is written"},
      {"n == 1;", "an assignment is written"},
      {"n = n mod 2;", "`a % b`"},
      {"n = n ^ 2;", "in a loop"},
      {"n = n ** 2;", "in a loop"},
      {"n = 2 (n + 1);", "a product"},
      {"n = (I32) 'a';", "no casts"},
      {"d = (Dog) a;", "no casts"},
      {"if (a instanceof Dog) {}", "no casts"},
      {"# remark", "starts with `//`"},
      {"n = new I32(3);", "`new I32[5]`"},
      {"n = s[0][1];", "one dimension"},
      {"a = Dog.new();", "made by `new`"},
      {"a = new dog();", "capital letter"},
      {"a->age = 1;", "follows a dot"},
      {"n = Animal.age;", "only methods can be static"},
      {"delete a;", "the collector"},
      {"k = 1;", "`I32: k;`"},
      {"io.out_i32(1);", "did you mean `IO`?"},
      {"out_i32(1);", "`IO.out_i32(...)`"},
      {"n = length(s);", "`x.length(...)`"},
      {"print(s);", "`IO.out_string`"},
      {"IO.in_i32(n);", "`x = IO.in_i32();`"},
      {"IO.out_string(s, n);", "one value"},
      {"Array I32: v; IO.out_i32(v);", "`IO.out_array`"},
      {"Array I32: v; v = 5;", "`new I32[5]`"},
      {"n = n = 1;", "one statement for each"},
      {"if (s < s) {}", "only `==` and `!=`"},
      {"s = n + s;", "`a.concat(b)`"},
      {"if ('a' < n) {}", "is no number"},
  };
  expect_help("--lang=tinyrust-plus",
              "class Animal { pub I32: age; }\n"
              "class Dog : Animal { fn bark() -> void {} }\n"
              "fn main() { I32: n; Str: s; Animal: a; Dog: d; ",
              " }", cases, COUNT_OF(cases));
}

Test(advice, tinyrust_plus_programs) {
  const Case cases[] = {
      {"class A extends B {}", "`class Dog : Animal`"},
      {"class A { pub fn f() -> void {} }", "always public"},
      {"class A { A() {} }", "`create(...)"},
      {"class A { fn f() {} }", "`-> void`"},
      {"class A { fn f(n: I32) -> void {} }", "the type comes first"},
      {"class A { fn f(&self) -> void {} }", "without naming it"},
      {"class A { fn f(self) -> void {} }", "without naming it"},
      {"class A { create() { super(); } } fn main() {}", "no `super`"},
      {"class A { Array I32: a; create() { self.a[0] = 1; } } fn main() {}", "leave out `self.`"},
      {"class A { fn f(I32: a, b) -> void {} }", "a type of its own"},
      {"class A { fn f() : I32 {} }", "a method is written"},
      {"class A { fn f() -> () {} }", "a method is written"},
      {"class A { f() -> void {} }", "a method is written"},
      {"class A { fn f() -> I32; }", "has a body"},
      {"class A { fn f() -> I32 { self.n } }", "with `return`"},
      {"class A { static I32: n; }", "only methods can be static"},
      {"class A { create() -> void {} }", "`create(...)"},
      {"class A { override fn f() -> void {} }", "overrides by having"},
      {"class A { fn main() {}", "is a `}` missing?"},
      {"fn f() -> void {}", "only function outside a class"},
      {"fn main() -> void {}", "`main` has no `->`"},
      {"fn main() {} class A {}", "a program is its classes"},
  };
  expect_help("--lang=tinyrust-plus", "", "", cases, COUNT_OF(cases));
}

Test(advice, a_lost_parenthesis_is_not_taken_for_a_foreign_statement) {
  Response scala = TR_ON("def main() = { if (True) {} else if (f(1) {} }", "--lang=scala40");
  Response plus = TR_ON("fn main() { if (true) {} else if (f(1) {} }", "--lang=tinyrust-plus");
  expect_contains(scala.err, "`)`");
  expect_contains(plus.err, "`)`");
  cr_expect(!strstr(scala.err, "help") && !strstr(plus.err, "help"), "%s%s", scala.err, plus.err);
}

Test(advice, foreign_words_are_known_after_many_errors) {
  Response got = TR_ON(
      arena_format(test_arena(), "fn main() { Str: s; %s s.len(); }", repeated("s = 1; ", 30)),
      "--lang=tinyrust-plus");
  expect_contains(got.err, "have `length()`");
}

Test(advice, a_name_out_of_scope_points_at_its_declaration) {
  Response early = TR_ON("var a : Int = b;\nvar b : Int;", "--lang=scala40");
  expect_contains(early.err, "2 | var b : Int;\n  |     - declared only here");
  Response late = TR_ON("def main() = {\n{ var b : Int; }\nb = 1; }", "--lang=scala40");
  expect_contains(late.err, "2 | { var b : Int; }\n  |       - the scope of this one has ended");
}

Test(advice, a_lost_quote_is_traced_to_its_string) {
  Response rust = TR_ON("fn main() {\n"
                        "  print!(\"two\nlines\");\n"
                        "  print!(\"a);\n"
                        "  print!(\"b\");\n"
                        "  print!(\"c\\n\");\n"
                        "}\n",
                        "--check");
  expect_contains(rust.err, "4 |   print!(\"a);\n  |          - this string runs past its line");
  Response scala = TR_ON("var a : String = \"a;\nvar b : String = \"b\";", "--lang=scala40");
  expect_contains(scala.err, "\"a;\n  |                  - this string runs past its line");
}

Test(advice, a_string_that_ended_on_an_earlier_line_is_not_suspected) {
  Response got = TR_ON("var a : String = \"a\nb\";\nvar 1;", "--lang=scala40");
  expect_status(got, STATUS_REJECTED);
  cr_expect_null(strstr(got.err, "runs past"));
}

Test(advice, a_lost_brace_is_traced_by_the_indentation) {
  Response rust = TR_ON("fn main() {\n  if true {\n    f();\n}\nfn f() {\n}\n", "--check");
  expect_contains(rust.err, "2 |   if true {\n  |           - going by the indentation");
  Response plus = TR_ON("class A {\n  create() {\n  fn f() -> void {}\n}\nfn main() {}", "--check");
  expect_contains(plus.err, "2 |   create() {\n  |            - going by the indentation");
}

Test(advice, indentation_is_not_blamed_where_the_braces_balance) {
  Response got = TR_ON("fn main() {\n  if true {\n}\n}\nfn 1() {}\n", "--check");
  expect_status(got, STATUS_REJECTED);
  cr_expect_null(strstr(got.err, "indentation"));
}
