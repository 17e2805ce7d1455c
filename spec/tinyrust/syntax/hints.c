#include "spec/tinyrust/syntax/hints.h"

#include "gen/tinyrust/parser.h"

static const char DECLARATION[] = "a variable is declared as `let name = value;`, or as "
                                  "`let mut name: Type = value;`";
static const char PARAMETER[] = "a parameter is written `name: Type`";
static const char RESULT[] = "the result's type comes after `->`";
static const char FOR_LOOP[] = "a loop is written `for i in 0..n { ... }`";
static const char INEQUALITY[] = "the comparisons are `==`, `!=`, `<`, `<=`, `>` and `>=`";
static const char CLOSURE[] = "a closure is written `|x| x + 1`, or `|x: i32| -> i32 { x + 1 }`";
static const char ARRAY[] = "an array is declared as `let name: [i32; 3] = [1, 2, 3];`";
static const char CALLABLE[] = "what can be called has a type such as `impl Fn(i32) -> i32`";
static const char CONSTANT[] = "a constant is written `const NAME: Type = value;`";

const Slip RUST_SLIPS[] = {
    {"+ +", "Rust has no `++`: write `x += 1`"},
    {"{|}|; +", "Rust has no `++`: write `x += 1`"},
    {"- - ANY", "Rust has no `--`: write `x -= 1`"},
    {"==|!= =", INEQUALITY},
    {"< >", INEQUALITY},
    {"= < ANY", INEQUALITY},
    {"=|(|, ( NAME ) =>|->", CLOSURE},
    {"=|(|, NAME =>|->", CLOSURE},
    {"=|(|, fn", CLOSURE},
    {"BAR =>", CLOSURE},
    {"BAR -> NAME ANY", CLOSURE},
    {"=|(|, move ANY", CLOSURE},
    {"impl fn", CALLABLE},
    {": BAR|fn", CALLABLE},
    {": ( NAME ) ->", CALLABLE},
    {": NAME [", ARRAY},
    {"let|mut NAME [", ARRAY},
    {": [ NAME ,|:", ARRAY},
    {": [ ANY", ARRAY},
    {"= { ANY ,", ARRAY},
    {"NAME [ ANY ,", "each index has brackets of its own, as in `grid[row][column]`"},
    {"fn <", "generic parameters follow the name, as in `fn first<T>(...)`"},
    {") :|=>", RESULT},
    {"=>", INEQUALITY},
    {"and|or", "the logical operators are `&&` and `||`"},
    {"not ANY", "`!` negates a condition"},
    {"~", "`!` inverts the bits of an integer"},
    {"? ANY", "choose between two values with `if condition { a } else { b }`"},
    {"...", "a range is `a..b`, or `a..=b` if it includes its end"},
    {"#", "a comment starts with `//`"},
    {"elif|elsif|elseif ANY", "write `else if`"},
    {"; else", "remove the `;` before `else`"},
    {"else ANY", "`else` is followed by a block in braces, or by `if`"},
    {"do", "write `loop { ... }`, and leave it with `break`"},
    {"for ( let", FOR_LOOP},
    {"for ( NAME ANY", FOR_LOOP},
    {"for NAME ANY", FOR_LOOP},
    {"def|function|func|fun|void|int", "a function starts with `fn`"},
    {"def|function|func|fun NAME", "a function starts with `fn`"},
    {"import", "names are imported with `use`"},
    {"new NAME", "a value is made by a function of its type, as in `String::new()`"},
    {"fn NAME {", "a function needs parentheses after its name, even without parameters"},
    {"fn NAME ( NAME ,|)|NAME", PARAMETER},
    {": mut", "write `mut name: Type` for a mutable variable, or `name: &mut Type` to borrow"},
    {"const mut", CONSTANT},
    {"const NAME =", CONSTANT},
    {"let const", CONSTANT},
    {"static NAME =", "a static is written `static NAME: Type = value;`"},
    {"& static", "a lifetime begins with a quote: `&'static`"},
    {"let NAME ,", "several variables are declared as `let (a, b) = (1, 2);`"},
    {"let|mut NAME NAME|mut", DECLARATION},
    {"let|mut|fn KEYWORD", "this word is a keyword, so it cannot be a name"},
    {"{|}|; mut", DECLARATION},
    {"{|}|; NAME NAME", DECLARATION},
    {"{|}|; NAME :", "a variable is declared with `let`, and a label is written `'name:`"},
    {"String :", "the parts of a path are joined by `::`"},
    {"=|(|,|+|-|*|/ .", "a number needs a digit before its point, as in `0.5`"},
    {"( i32|i64|u32|u64|usize|f32|f64|char|int|float ) ANY", "a cast is written `value as Type`"},
    {"} ;", "remove the `;`"},
    {0},
};

// Whether the statement so far has `as T <`, where Rust takes `<` to open generic arguments.
static bool follows_cast_and_less(const Token *first, const Token *token) {
  for (; token - first >= 3 && token[-1].kind != RS_SEMICOLON; token--)
    if (token[-3].kind == RS_AS && token[-2].kind == RS_IDENT && token[-1].kind == RS_LT)
      return true;
  return false;
}

static bool is_outside_functions(const Token *first, const Token *token) {
  int depth = 0;
  for (; first < token; first++)
    depth += (first->kind == RS_LBRACE || first->kind == RS_BODY) - (first->kind == RS_RBRACE);
  return depth == 0;
}

// Whether an `if`, `while` or `for` is still waiting for its `{`.
static bool is_in_head(const Token *first, const Token *token) {
  for (; token > first && token->kind != RS_BODY && token->kind != RS_LBRACE; token--)
    if (token[-1].kind == RS_IF || token[-1].kind == RS_WHILE || token[-1].kind == RS_IN)
      return true;
  return false;
}

const char *syntax_hint(Parser *p, const Token *first, const Token *unexpected) {
  if (unexpected->kind == RS_LET && first->kind != RS_SCRIPT &&
      is_outside_functions(first, unexpected))
    return "outside a function, name a value with `const NAME: Type = value;`";
  if (follows_cast_and_less(first, unexpected))
    return "after a type, `<` opens generic arguments: put the cast in parentheses";
  if (is_in_head(first, unexpected) && slip_matches(p, first, unexpected, "NAME|KEYWORD|:"))
    return "the body of an `if`, a `while` or a `for` always goes between braces";
  return NULL;
}
