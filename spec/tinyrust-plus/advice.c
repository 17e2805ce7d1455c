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
    {"{|}|; CLASS_NAME (", "a constructor is written `create(...) { ... }`"},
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
    {"void THEN NAME (", METHOD},
    {"PRIMITIVE NAME THEN (", METHOD},

    {"True|False|TRUE|FALSE ANY", "write `true` and `false`"},
    {"Null|NULL|Nil|None ANY", "the reference to nothing is `nil`"},
    {"i32|int|bool|boolean|char|str|string THEN :|NAME|,|)|{", TYPES},
    {"{|}|; i32|int|bool|boolean|char|str|string :|NAME", TYPES},
    {"let|var NAME", DECLARATION},
    {"CLASS_NAME :", LOCALS},
    {"NAME :", DECLARATION},
    {"NAME THEN :", DECLARATION},
    {"PRIMITIVE|CLASS_NAME NAME", "a colon follows the type, as in `I32: count`"},
    {": NAME =", "a declaration gives no value: assign one afterwards"},
    {":|,|fn|. CLASS_NAME", SMALL_LETTER},
    {"{|}|; PRIMITIVE|Array", LOCALS},

    {"Array ANY", ARRAYS},
    {"new Array", ARRAYS},
    {"PRIMITIVE [", ARRAYS},
    {"=|(|, [|{", "an array is made by `new I32[3]`, and then filled element by element"},
    {"STRING .", "to call a method of a literal, put the literal in parentheses"},
    {"] .", "to call a method of a new array, put the array in parentheses"},
    {") [", "only a variable or an attribute can be indexed"},
    {"INTEGER . THEN INTEGER", "the only numbers are integers"},

    {"if|while ANY", "a condition goes in parentheses"},
    {"if|while ( NAME =", "to compare, write `==`"},
    {"for|loop|do ANY", LOOPS},
    {"for ( ANY ANY", LOOPS},
    {"print|println !", PRINTING},
    {"and|or", "the logical operators are `&&` and `||`"},
    {"SIGN|PRODUCT THEN =|SIGN", "there is no `+=`, `++` or the like: write `i = i + 1`"},
    {"{|}|; INTEGER|CHAR|STRING|TRUTH|nil", RESULT},
    {"{|}|; NAME }|SIGN|PRODUCT|EQUALITY|ORDER", RESULT},
    {"class|END", PROGRAM},
    {0},
};

const char *plus_hint(Parser *p, const Token *first, const Token *unexpected) {
  if (!slip_matches(p, first, unexpected, "ORDER")) return NULL;
  for (const Token *at = unexpected; at > first && !slip_matches(p, first, at, "{|}|;");)
    if (slip_matches(p, first, --at, "ORDER"))
      return "comparisons cannot be chained: join them with `&&`";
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
  if (given->sort == SORT_CLASS && expected->sort == SORT_CLASS && plus_fits(all, expected, given))
    return "an object fits its ancestors' types, but there is no cast back to a descendant's";
  return NULL;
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
  if (!is_worthwhile(all)) return;
  Spelling spelling = {.written = name};
  consider_names(&spelling, &user->variables.by_name);
  consider_members(&spelling, user->owner, false);
  spelling_help(&spelling, PLUS_FOREIGN_NAMES, error);
  if (plus_find_method(user->owner, name))
    add_help(error, "to call the method, write `%s(...)`", name);
}

static const Class *descendant_with(const Classes *all, const Class *class, Name name) {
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
  if (!is_worthwhile(all)) return;
  Spelling spelling = {.written = name};
  consider_members(&spelling, class, is_call);
  spelling_help(&spelling, PLUS_FOREIGN_NAMES, error);
  const Class *descendant = descendant_with(all, class, name);
  if (plus_find_method(class, name))
    add_help(error, "to call the method, write `%s(...)`", name);
  else if (plus_find_attribute(class, name))
    add_help(error, "`%s` is an attribute, so it has no parentheses", name);
  else if (descendant)
    add_help(error, "`%s` has it, but only the declared type counts", descendant->name);
}
