#include "spec/scala40/advice.h"

static const char VARIABLE[] = "a variable is declared as `var name : Int = 0;`, one at a time";
static const char PARAMETER[] = "a parameter has a mode, a name and a type, as in `val n : Int`";
static const char FUNCTION[] = "a function is written `def f(val n : Int) : Int = { ... }`";
static const char FOR_LOOP[] = "a loop from 0 to 9 is written `for (i <- 0 until 9 by 1)`";
static const char ARRAY_TYPE[] = "an array's type has its length, as in `Array[Int](10)`";
static const char ARRAY_VALUE[] =
    "an array is written `Array(1, 2, 3)`; one declared without a value starts as zeros";
static const char LOGIC[] = "the logical operators are `&&`, `||` and `!`";
static const char RESULT[] =
    "a value is not a statement; a function gives its result with `return`";
static const char COMPARISONS[] = "the comparisons are `==`, `!=`, `<`, `<=`, `>` and `>=`";
static const char ELSE_IF[] =
    "there is no `elif`, `switch` or `match`: a further case is written `else if (...)`";
static const char NO_CASTS[] = "there are no casts: values convert by themselves, and one way "
                               "only, from `Bool` to `Char` to `Int` to `Float`";
static const char CHOICE[] =
    "after `=`, an `if` gives a value, so it has an `else` and no braces: `if (a < b) a else b`";
static const char ASSIGNMENT[] = "an assignment is written `x = 1`";
static const char PROGRAM[] = "a program is only `var`s and `def`s, and runs from `def main()`";

const Slip SCALA_SLIPS[] = {
    {"for ( ANY", FOR_LOOP},
    {"<-", "`<-` is one token: to compare with a negative number, write `< -`"},
    {"if|while ANY", "a condition goes in parentheses"},
    {"= THEN <|>", COMPARISONS},
    {"if|while ( NAME =", "to compare, write `==`"},
    {"< >", COMPARISONS},
    {"&&|OR COMPARISON", "each comparison has both of its sides, as in `a > 0 && a < 9`"},
    {") &&|OR", "the whole condition goes in one pair of parentheses"},
    {"NAME match", ELSE_IF},
    {"else ( NAME ANY", ELSE_IF},
    {"until THEN (", "a loop that tests last is written `do { ... } while (...);`"},
    {": THEN =", ASSIGNMENT},
    {"{|}|; NAME ==", ASSIGNMENT},
    {"NAME = NAME =", "an assignment gives no value: write one statement for each"},
    {"mod", "the remainder is written `a % b`"},
    {"INTEGER|FLOAT (", "a product is written with `*`"},
    {"=|(|,|return ( TYPE_NAME THEN )", NO_CASTS},
    {"=|(|,|return TYPE_NAME THEN (", NO_CASTS},
    {"s|f STRING", "nothing is put into a string: write each part by itself"},
    {"{|}|;|) writeInt|writeFloat|writeChar|writeString ANY", "arguments go in parentheses"},
    {"and|or|&", LOGIC},
    {"not NAME", LOGIC},
    {"then ANY", "there is no `then`: write `if (a < b) a else b`"},
    {"+ THEN +", "there is no `++`: write `i += 1`"},
    {"+ +", "there is no `++`: write `i += 1`"},
    {"- THEN -", "there is no `--`: write `i -= 1`"},
    {"* * INTEGER|FLOAT", "a power is written `a ^ b`"},

    {"var|MODE|def KEYWORD", "this word is a keyword, so it cannot be a name"},
    {"(|, MODE THEN NAME ,|)", "a mode is written at the parameter, not at the call"},
    {"= return", "a body with statements goes in braces"},
    {"var NAME ANY", VARIABLE},
    {"{|}|; val", VARIABLE},
    {"{|}|; NAME NAME", VARIABLE},
    {"TYPE_NAME THEN NAME (", FUNCTION},
    {"TYPE_NAME THEN NAME", VARIABLE},
    {"(|, NAME THEN :", PARAMETER},
    {"def NAME ( ANY", PARAMETER},
    {"MODE NAME ANY", PARAMETER},
    {"def NAME ANY", FUNCTION},
    {"( ) {", FUNCTION},
    {"TYPE_NAME ) {", FUNCTION},
    {": TYPE_NAME {", FUNCTION},
    {"] ( INTEGER ) ) {", FUNCTION},
    {") - THEN >", FUNCTION},
    {") : TYPE_NAME ;", "a function cannot be declared ahead of its body"},
    {":|[|* Unit|Void|void", "a function without a result has no `:` and no type"},
    {":|[ NAME", "the types are `Bool`, `Char`, `Int`, `Float`, `String`, `*T` and `Array[T](n)`"},
    {": TYPE_NAME *", "the `*` of a pointer comes first, as in `*Int`"},

    {"TYPE_NAME ] ( ANY", "an array's length is a number, written out"},
    {"TYPE_NAME ] ANY", ARRAY_TYPE},
    {": TYPE_NAME [", ARRAY_TYPE},
    {": Array ANY", ARRAY_TYPE},
    {"new Array", ARRAY_VALUE},
    {"Array [", ARRAY_VALUE},
    {"=|(|, [|{", ARRAY_VALUE},
    {"[ ANY ,", "each index has brackets of its own, as in `grid[row][column]`"},

    {"{|}|; NAME ;|}|+|-|*|DIVISION|^|COMPARISON", RESULT},
    {"{|}|;|) INTEGER|FLOAT|CHAR|STRING|TRUTH", RESULT},
    {"}|; ;", "remove this `;`"},
    {") ; THEN {", "remove this `;`"},
    {0},
};

static bool is_inside(const Parser *p, const Token *first, const Token *token, const char *opener,
                      const char *closer) {
  int depth = 0;
  for (; first < token; first++)
    depth += slip_matches(p, first, first, opener) - slip_matches(p, first, first, closer);
  return depth > 0;
}

const char *scala_hint(Parser *p, const Token *first, const Token *unexpected) {
  if (is_inside(p, first, unexpected, "for", "by")) return FOR_LOOP;
  if (slip_follows(p, first, unexpected, "elif|elsif|elseif|switch (")) return ELSE_IF;
  if (slip_matches(p, first, unexpected, "{|;") &&
      slip_follows(p, first, unexpected, "=|return if") &&
      !slip_follows(p, first, unexpected, "else"))
    return CHOICE;
  bool starts_statement = unexpected == first || slip_matches(p, first, unexpected, ";|} ANY");
  if (starts_statement && !is_inside(p, first, unexpected, "{", "}")) return PROGRAM;
  return NULL;
}

const ForeignWords SCALA_FOREIGN_WORDS[] = {
    {"print println printf puts write writeln writeBool cout",
     "print with `writeInt`, `writeFloat`, `writeChar` or `writeString`"},
    {"read readLine readln scanf input",
     "read with `readInt`, `readFloat`, `readChar` or `readString`"},
    {"true false", "write `True` and `False`"},
    {"null nil NULL None", "the pointer to nothing is `Null`"},
    {"then", "there is no `then`: write `if (a < b) a else b`"},
    {"not", LOGIC},
    {"sqrt pow", "a power is written `a ^ b`, and a square root `a ^ 0.5`"},
    {"length len size", "an array's length is the number in its type"},
    {0},
};

static bool points_to(const ScalaType *pointer, const ScalaType *target) {
  return pointer->sort == SORT_POINTER && scala_same(pointer->element, target);
}

const char *scala_advice_on_types(const ScalaType *found, const ScalaType *wanted) {
  if (points_to(found, wanted)) return "`*p` is the value that `p` points to";
  if (points_to(wanted, found)) return "`&x` is a pointer to `x`";
  if ((found->sort == SORT_STRING && wanted->sort == SORT_CHAR) ||
      (found->sort == SORT_CHAR && wanted->sort == SORT_STRING))
    return "a `Char` has single quotes, and a `String` double ones";
  if (found->sort > SORT_FLOAT || wanted->sort > SORT_FLOAT) return NULL;
  return wanted->sort == SORT_BOOL
             ? "compare it, as in `n != 0`"
             : "values convert one way only: `Bool` to `Char` to `Int` to `Float`";
}

const char *scala_advice_on_writing(const ScalaType *found) {
  switch (found->sort) {
  case SORT_BOOL:
  case SORT_INT: return "write it with `writeInt`";
  case SORT_CHAR: return "write it with `writeChar`";
  case SORT_FLOAT: return "write it with `writeFloat`";
  case SORT_STRING: return "write it with `writeString`";
  case SORT_ARRAY: return "write an array element by element, in a loop";
  default: return NULL;
  }
}
