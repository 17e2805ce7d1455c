#include "spec/tinyrust-plus/advice.h"

// ---- Syntax

static const char DECLARATION[] = "in a declaration the type comes first, as in `I32: count`";
static const char TYPES[] = "the types are `I32`, `Bool`, `Char`, `Str`, `Array T` and the classes";
static const char ARRAYS[] =
    "an array holds `I32`, `Bool`, `Char` or `Str`, as in `Array I32: a` and `new I32[5]`";
static const char LOCALS[] =
    "variables are declared at the start of a method, before its first statement";
static const char PROGRAM[] =
    "a program is its classes, each closed by `}`, and then `fn main() { ... }`";
static const char NEW_OBJECT[] = "an object is made by `new`, as in `new Point(1, 2)`";
static const char STATIC_CALL[] = "a static method is called with a dot, as in `IO.out_i32(1)`";
static const char METHOD[] = "a method is written `fn f(I32: n) -> I32 { ... }`, or with `-> void`";
static const char RESULT[] = "a value is not a statement; a method gives its result with `return`";
static const char LOOPS[] = "the one loop is `while (...)`, left by its test or by `return`";
static const char PRINTING[] = "print with `IO.out_string`, `IO.out_i32` and the like";
static const char SMALL_LETTER[] = "only the name of a class starts with a capital letter";
static const char COMPARISONS[] = "the comparisons are `==`, `!=`, `<`, `<=`, `>` and `>=`";
static const char ELSE_IF[] =
    "there is no `elif`, `switch` or `match`: a further case is written `else if (...)`";
static const char ASSIGNMENT[] = "an assignment is written `x = 1`";
static const char NO_CASTS[] = "there are no casts, and no tests of an object's class";
static const char NO_STATIC_DATA[] =
    "only methods can be static: an attribute belongs to an object";
static const char CONSTRUCTOR[] = "a constructor is written `create(...) { ... }`";
static const char NO_SUPER[] = "there is no `super`: a parent's `create` and overridden methods "
                               "cannot be called";

const Slip PLUS_SLIPS[] = {
    {"class PRIMITIVE|Array", "a predefined type cannot be redefined"},
    {"class NAME", "the name of a class starts with a capital letter"},
    {"extends", "a parent follows a colon, as in `class Dog : Animal`"},
    {"pub fn|static|create", "methods are always public, and have no `pub`"},
    {"private|public|protected", "an attribute is private unless it has `pub`"},
    {"fn create", "a constructor is written `create(...) { ... }`, without `fn`"},
    {"create (", "`create` cannot be called: `new` runs it"},
    {"=|(|,|return CLASS_NAME (", NEW_OBJECT},
    {"{|}|; CLASS_NAME (", CONSTRUCTOR},
    {"create {", CONSTRUCTOR},
    {"create ( ) ->", CONSTRUCTOR},
    {"CLASS_NAME . new", NEW_OBJECT},
    {"new NAME", "the name of a class starts with a capital letter"},
    {"static PRIMITIVE|CLASS_NAME|Array THEN :|PRIMITIVE", NO_STATIC_DATA},
    {"CLASS_NAME . NAME ;|=|)|,|SIGN|PRODUCT|EQUALITY|ORDER", NO_STATIC_DATA},
    {"override|virtual THEN fn", "a method overrides by having the inherited one's name and types"},
    {"delete|free NAME", "nothing is deleted: the collector frees what cannot be reached"},
    {"fn main THEN (", "`main` comes after the classes, outside them: is a `}` missing?"},
    {"CLASS_NAME : THEN : new", NEW_OBJECT},
    {"CLASS_NAME : THEN :", STATIC_CALL},
    {"CLASS_NAME : :", STATIC_CALL},
    {"new CLASS_NAME [", ARRAYS},
    {"new CLASS_NAME ANY", NEW_OBJECT},
    {"fn main ( ANY", "`main` has no parameters"},
    {"fn main ( ) ->", "`main` has no `->` and no result"},
    {"fn NAME ( self", "a method has `self` without naming it as a parameter"},
    {"fn NAME THEN (", "`main` is the only function outside a class: make this a static method"},
    {"( ) {", METHOD},
    {": NAME ) {", METHOD},
    {") :", METHOD},
    {"-> (", METHOD},
    {"-> void|PRIMITIVE|CLASS_NAME ;", "every method has a body"},
    {"{|}|; NAME THEN (", METHOD},
    {": NAME , NAME", "each parameter has a type of its own, as in `I32: a, I32: b`"},
    {"void THEN NAME (", METHOD},
    {"PRIMITIVE NAME THEN (", METHOD},

    {"True|False|TRUE|FALSE ANY", "write `true` and `false`"},
    {"Null|NULL|Nil|None ANY", "the reference to nothing is `nil`"},
    {"i32|int|bool|boolean|char|str|string THEN :|NAME|,|)|{", TYPES},
    {"{|}|; i32|int|bool|boolean|char|str|string :|NAME", TYPES},
    {"let|var NAME", DECLARATION},
    {"CLASS_NAME :", LOCALS},
    {": THEN =", ASSIGNMENT},
    {"NAME :", DECLARATION},
    {"NAME THEN :", DECLARATION},
    {"PRIMITIVE|CLASS_NAME NAME", "a colon follows the type, as in `I32: count`"},
    {": NAME =", "a declaration gives no value: assign one afterwards"},
    {":|,|fn|. CLASS_NAME", SMALL_LETTER},
    {"{|}|; PRIMITIVE|Array", LOCALS},

    {"Array ANY", ARRAYS},
    {"new Array", ARRAYS},
    {"PRIMITIVE [", ARRAYS},
    {"new PRIMITIVE ANY", ARRAYS},
    {"new PRIMITIVE [ ]", ARRAYS},
    {"] [", "an array has one dimension: keep a grid as `a[row * width + column]`"},
    {"=|(|, [|{", "an array is made by `new I32[3]`, and then filled element by element"},
    {"STRING .", "to call a method of a literal, put the literal in parentheses"},
    {"] .", "to call a method of a new array, put the array in parentheses"},
    {") [", "only a variable or an attribute can be indexed"},
    {"INTEGER . THEN INTEGER", "the only numbers are integers"},

    {"if|while ANY", "a condition goes in parentheses"},
    {"= THEN <|>", COMPARISONS},
    {"< >", COMPARISONS},
    {"if|while ( NAME =", "to compare, write `==`"},
    {"&&|OR ORDER|EQUALITY", "each comparison has both of its sides, as in `a > 0 && a < 9`"},
    {") &&|OR", "the whole condition goes in one pair of parentheses"},
    {"=|(|,|return if", "an `if` gives no value: assign or return in each branch"},
    {"} ; else", "remove the `;` before this `else`"},
    {"match NAME", ELSE_IF},
    {"{|}|; NAME ==", ASSIGNMENT},
    {"NAME = NAME =", "an assignment gives no value: write one statement for each"},
    {"as|instanceof", NO_CASTS},
    {"( PRIMITIVE THEN )", NO_CASTS},
    {"=|(|,|return ( CLASS_NAME )", NO_CASTS},
    {"mod", "the remainder is written `a % b`"},
    {"* *", "there is no operator for powers: multiply in a loop"},
    {"INTEGER (", "a product is written with `*`"},
    {"NAME ->", "a member follows a dot, as in `node.next`"},
    {"for|loop|do ANY", LOOPS},
    {"for ( ANY ANY", LOOPS},
    {"print|println !", PRINTING},
    {"and|or", "the logical operators are `&&` and `||`"},
    {"SIGN|PRODUCT THEN =|SIGN", "there is no `+=`, `++` or the like: write `i = i + 1`"},
    {"{|}|; INTEGER|CHAR|STRING|TRUTH|nil", RESULT},
    {"{|}|; self . NAME }|SIGN|PRODUCT|EQUALITY|ORDER", RESULT},
    {"{|}|; NAME }|SIGN|PRODUCT|EQUALITY|ORDER", RESULT},
    {"class|END", PROGRAM},
    {0},
};

const char *plus_hint(Parser *p, const Token *first, const Token *unexpected) {
  if (slip_matches(p, first, unexpected, "ORDER") && slip_follows(p, first, unexpected, "ORDER"))
    return "comparisons cannot be chained: join them with `&&`";
  if (slip_matches(p, first, unexpected, "{") &&
      slip_follows(p, first, unexpected, "elif|elsif|elseif|else|switch ("))
    return ELSE_IF;
  return NULL;
}

// ---- Types

const char *plus_advice_on_types(const Classes *all, const Class *given, const Class *expected) {
  if ((given == all->str && expected == all->character) ||
      (given == all->character && expected == all->str))
    return "a `Char` has single quotes, and a `Str` double ones";
  if (given == all->nil && expected == all->str)
    return "a `Str` is never `nil`: it starts as `\"\"`";
  if (given == all->character && expected == all->i32)
    return "a `Char` is no number, and has only `==` and `!=`";
  if (given == all->i32 && expected == all->boolean) return "compare it, as in `n != 0`";
  if (given == all->i32 && expected == all->str)
    return "nothing converts a number to a `Str`; `IO.out_i32` prints one";
  if (given->sort == SORT_ARRAY && expected == given->element)
    return "one element is `a[i]`; `IO.out_array` prints them all";
  if (expected->sort == SORT_ARRAY && given == expected->element)
    return "one element is `a[i]`; an array is made as in `new I32[5]`";
  if (given->sort == SORT_CLASS && expected->sort == SORT_CLASS && plus_fits(all, expected, given))
    return "an object fits its ancestors' types, but there is no cast back to a descendant's";
  return NULL;
}

const char *plus_advice_on_operand(const Classes *all, Operator op, const Class *given) {
  if (given != all->str) return plus_advice_on_types(all, given, all->i32);
  return op == OP_ADD ? "to join strings, write `a.concat(b)`" : "a `Str` has only `==` and `!=`";
}

void plus_advise_on_io(const Method *method, Diagnostic *error) {
  if (method->parameter_count)
    add_help(error, "each call writes one value");
  else
    add_help(error, "it returns what it reads: write `x = IO.%s();`", method->name);
}

// ---- Names

const ForeignWords PLUS_FOREIGN_NAMES[] = {
    {"Int Integer I64 U32 Long", "the integer type is `I32`"},
    {"Float Double F32 F64", "the only numbers are integers, of type `I32`"},
    {"String", "the type is called `Str`"},
    {"Boolean", "the type is called `Bool`"},
    {"System Console print println printf out out_int", PRINTING},
    {"null none", "the reference to nothing is `nil`"},
    {"this", "the current object is `self`"},
    {"super", NO_SUPER},
    {"break continue", LOOPS},
    {"len size", "a `Str` and an array have `length()`"},
    {"charAt substring", "a part of a `Str` is `s.substr(start, count)`"},
    {"push pop append", "an array keeps its length: make a longer one, and copy"},
    {"equals", "to compare, write `==`"},
    {0},
};

static bool is_worthwhile(const Classes *all) {
  return spelling_is_worthwhile(&all->compilation->diagnostics);
}

static void consider_names(Spelling *spelling, const Map *by_name) {
  for (uint32_t i = 0; i < by_name->capacity; i++)
    if (by_name->entries[i].value) spelling_consider(spelling, by_name->entries[i].key);
}

static void consider_members(Spelling *spelling, const Class *class, bool are_methods) {
  for (; class; class = class->parent)
    consider_names(spelling, are_methods ? &class->methods_by_name : &class->attributes.by_name);
}

void plus_advise_on_class(const Classes *all, Name name, Diagnostic *error) {
  Spelling spelling = {.written = name};
  if (is_worthwhile(all)) consider_names(&spelling, &all->by_name);
  spelling_help(&spelling, PLUS_FOREIGN_NAMES, error);
}

void plus_advise_on_variable(const Classes *all, const Method *user, Name name, Diagnostic *error) {
  Spelling spelling = {.written = name};
  if (is_worthwhile(all)) {
    consider_names(&spelling, &user->variables.by_name);
    consider_members(&spelling, user->owner, false);
    consider_names(&spelling, &all->by_name);
  }
  add_help(error, "declare it at the start of the method, as in `I32: %s;`", name);
  spelling_help(&spelling, PLUS_FOREIGN_NAMES, error);
  if (plus_find_method(user->owner, name))
    add_help(error, "to call the method, write `%s(...)`", name);
}

static const Class *descendant_with(const Classes *all, const Class *class, Name name) {
  if (!is_worthwhile(all)) return NULL;
  VEC_EACH (i, all->list) {
    const Class *other = all->list.items[i];
    bool has_it =
        map_get(&other->methods_by_name, name) || map_get(&other->attributes.by_name, name);
    if (has_it && other != class && plus_fits(all, other, class)) return other;
  }
  return NULL;
}

void plus_advise_on_member(const Classes *all, const Class *class, Name name, bool is_call,
                           Diagnostic *error) {
  Spelling spelling = {.written = name};
  if (is_worthwhile(all)) consider_members(&spelling, class, is_call);
  spelling_help(&spelling, PLUS_FOREIGN_NAMES, error);
  const Class *descendant = descendant_with(all, class, name);
  if (plus_find_method(class, name))
    add_help(error, "to call the method, write `%s(...)`", name);
  else if (plus_find_attribute(class, name))
    add_help(error, "`%s` is an attribute, so it has no parentheses", name);
  else if (descendant)
    add_help(error, "`%s` has it, but only the declared type counts", descendant->name);
}

void plus_advise_on_bare_call(const Classes *all, Name name, Diagnostic *error) {
  const Class *owner = descendant_with(all, all->object, name);
  const Method *method = plus_find_method(owner, name);
  const char *foreign = foreign_advice(PLUS_FOREIGN_NAMES, name);
  if (method && method->is_static)
    add_help(error, "name its class: `%s.%s(...)`", owner->name, name);
  else if (method || plus_find_method(all->str, name))
    add_help(error, "name an object, as in `x.%s(...)`", name);
  else
    error->help = foreign ? foreign : "name an object or a class, as in `IO.out_i32(1)`";
}
