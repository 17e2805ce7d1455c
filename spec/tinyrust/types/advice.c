// advice.c: the help lines of type errors. Each function returns null if it has nothing to say.

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/names/spelling.h"
#include "spec/tinyrust/types/checker.h"

bool could_unify(Checker *c, const Ty *a, const Ty *b) {
  uint32_t mark = c->solver.trail.count;
  bool fits = unify(&c->solver, a, b);
  solver_undo(&c->solver, mark);
  return fits;
}

static const Ty *referent_of(const Ty *ty) {
  return ty->kind == TY_REFERENCE ? ty_head(ty_referent(ty)) : NULL;
}

static bool is_string(const Checker *c, const Ty *ty) {
  return ty->item == library_item(c->crate, "String");
}

static bool is_text(const Checker *c, const Ty *ty) {
  while (referent_of(ty)) ty = referent_of(ty);
  return ty == STR_TY || is_string(c, ty);
}

static bool is_char(const Ty *ty) {
  return ty == ty_scalar(TYPE_CHAR);
}

static const char *call_help(const Ty *ty) {
  return ty_is_callable_itself(ty) ? "to get its result, call it: add `(...)`" : NULL;
}

static const char *collect_help(Checker *c, const Ty *ty) {
  return solver_evaluate(&c->solver, claim_of(c, "Iterator", ty, NULL)) == ANSWER_YES
             ? "this is an iterator: gather its items first, as with `.collect::<Vec<_>>()`"
             : NULL;
}

const char *bound_help(Checker *c, const Ty *type, const char *trait) {
  while (referent_of(type)) type = referent_of(type);
  if (type->kind != TY_PARAMETER) return NULL;
  const char *module = name_is_among(trait, "Debug Display") ? "std::fmt::"
                       : name_is(trait, "Hash")              ? "std::hash::"
                                                             : "";
  return arena_format(c->arena, "only its bounds say what `%s` can do: add the bound `%s%s`",
                      type->name, module, trait);
}

// For a struct or an enum of the user's, or what holds one.
static const char *derive_help(Checker *c, const Ty *type, const char *trait) {
  type = ty_head(type);
  if (!name_is_among(trait, "Clone Copy Debug Default Eq Hash Ord PartialEq PartialOrd"))
    return NULL;
  if (adt_of(type) && !item_is_library(type->item) &&
      solver_evaluate(&c->solver, claim_of(c, trait, type, type)) == ANSWER_NO)
    return arena_format(c->arena, "`%s` needs `#[derive(%s)]`", type->item->name, trait);
  const char *help = NULL;
  for (uint32_t i = 0; i < type->count && !help; i++)
    help = derive_help(c, type->arguments[i], trait);
  return help;
}

static const char *wrapping_help(Checker *c, const Ty *expected, const Ty *found) {
  static const struct {
    const char *type, *wrap, *unwrap;
  } wrappers[] = {
      {"Option", "wrap it in `Some(...)`",
       "get the value out with `match`, `if let`, `?` or `.unwrap()`"},
      {"Result", "wrap it in `Ok(...)`", "get the value out with `match`, `?` or `.unwrap()`"},
      {"Box", "put it on the heap with `Box::new(...)`", "put `*` before it to take the value out"},
  };
  for (size_t i = 0; i < COUNT_OF(wrappers); i++) {
    const Item *wrapper = library_item(c->crate, wrappers[i].type);
    if (expected->item == wrapper && could_unify(c, expected->arguments[0], found))
      return wrappers[i].wrap;
    if (found->item == wrapper &&
        (could_unify(c, found->arguments[0], expected) ||
         could_unify(c, ty_peel_shared(ty_head(found->arguments[0])), expected)))
      return wrappers[i].unwrap;
  }
  return NULL;
}

// For an Option or a Result that is used as if it were the value in it.
static const char *unwrapping_help(Checker *c, const Ty *type) {
  bool is_wrapper = type->item == library_item(c->crate, "Option") ||
                    type->item == library_item(c->crate, "Result");
  return is_wrapper ? wrapping_help(c, type->arguments[0], type) : NULL;
}

static const char *number_help(Checker *c, const Ty *expected, const Ty *found) {
  if (!ty_is_among(found, KINDS_NUMBERS) || expected->kind != TY_SCALAR) return NULL;
  if (expected->scalar == TYPE_BOOL)
    return "a number is not a condition: compare it, as in `n != 0`";
  if (!ty_is_among(expected, KINDS_NUMBERS)) return NULL;
  if (kind_is_float(expected->scalar) && found->kind == TY_VARIABLE)
    return "a float literal has a point, as in `1.0`";
  return arena_format(c->arena, "numbers are never converted silently: use `as %s`",
                      text_of(c, expected));
}

const char *mismatch_help(Checker *c, const Ty *expected, const Ty *found) {
  const Ty *wanted = referent_of(expected);
  const Ty *given = referent_of(found);
  if (is_library_type(expected, "Option") && found->item == expected->item &&
      referent_of(ty_head(found->arguments[0])) &&
      could_unify(c, expected->arguments[0], referent_of(ty_head(found->arguments[0]))))
    return "it holds a reference: copy the value with `.cloned()`";
  if (is_library_type(expected, "Result") && ty_is_unit(found) &&
      ty_is_unit(ty_head(expected->arguments[0])))
    return "to say that all went well, end with `Ok(())`";
  if (wrapping_help(c, expected, found)) return wrapping_help(c, expected, found);
  const Ty *contents = auto_deref_type(c, found);
  if (wanted == STR_TY && is_script(c) && is_string(c, found))
    return "in a script even a literal is a `String`: lend it, as in `&\"text\"`";
  if (wanted &&
      (could_unify(c, wanted, found) || (!given && contents && could_unify(c, wanted, contents))))
    return expected->is_mutable ? "lend it: put `&mut` before it" : "lend it: put `&` before it";
  if (wanted && given && could_unify(c, wanted, given)) return "borrow it with `&mut`";
  if (is_string(c, expected) && (given == STR_TY || found->family))
    return "make a String of it with `.to_string()`";
  if (given == expected && given->kind == TY_PARAMETER && !given->is_copy)
    return "to make a copy, give the type the bound `Clone` and call `.clone()`";
  if (given && could_unify(c, expected, given))
    return ty_is_copy(given) ? "put `*` before it to read through the reference"
                             : "make a copy with `.clone()`";
  if (given == STR_TY && is_char(expected)) return "a `char` goes between single quotes";
  if (wanted == STR_TY && is_char(found))
    return "a string goes between double quotes; `&c.to_string()` makes one of a `char`";
  if (wanted == STR_TY && found->family) return "make a string of it, as in `&n.to_string()`";
  if (expected->kind == TY_FUNCTION && found->kind == TY_FUNCTION)
    return "each function has a type of its own: convert the first with `as fn(..) -> ..`";
  if (expected->kind == TY_PARAMETER)
    return arena_format(c->arena, "the caller chooses `%s`, so it may be any type", expected->name);
  if ((is_string(c, expected) || expected->item == library_item(c->crate, "Vec")) &&
      collect_help(c, found))
    return collect_help(c, found);
  if (call_help(found) && !ty_is_callable_itself(expected)) return call_help(found);
  return number_help(c, expected, found);
}

// For a reference, perhaps to a reference, that stands on the left where its value is wanted.
static const char *stars_help(Checker *c, const Ty *left, const char *side) {
  const char *stars = referent_of(referent_of(left)) ? "**" : "*";
  return arena_format(
      c->arena, "put `%s` before the left %s to reach the value behind the reference", stars, side);
}

static const Ty *behind_references(const Ty *type) {
  while (referent_of(type)) type = referent_of(type);
  return type;
}

const char *operands_help(Checker *c, const Ty *left, const Ty *right) {
  left = ty_head(left);
  right = ty_head(right);
  if (referent_of(left) && could_unify(c, referent_of(left), right))
    return "put `*` before the left side to reach the value behind the reference";
  if (referent_of(left) && could_unify(c, behind_references(left), right))
    return stars_help(c, left, "side");
  if (referent_of(right) && could_unify(c, left, referent_of(right)))
    return "put `*` before the right side to reach the value behind the reference";
  if ((is_text(c, left) && is_char(right)) || (is_char(left) && is_text(c, right)))
    return "single quotes make a `char`, and double quotes a string";
  if (ty_is_among(left, KINDS_NUMBERS) && ty_is_among(right, KINDS_NUMBERS) &&
      ty_is_among(left, KINDS_FLOATS) != ty_is_among(right, KINDS_FLOATS))
    return is_script(c)
               ? "convert the integer with `as f64`; a length, an index and what counts through a "
                 "range are integers too"
               : "integers and floats do not mix: convert one with `as`, or write `2.0` for `2`";
  if (ty_is_among(left, KINDS_NUMBERS) && is_text(c, right))
    return "to join a number and text, use `format!`";
  if (unwrapping_help(c, right)) return unwrapping_help(c, right);
  return NULL;
}

const char *operator_help(Checker *c, Operator op, const Ty *left) {
  if (referent_of(left) && ty_is_among(behind_references(left), OPERATORS[op].operands))
    return stars_help(c, left, "operand");
  if (is_text(c, left) && op == OP_ADD)
    return "the left operand must be an owned String: use `.to_string()`, or `format!`";
  if (is_text(c, left) && op == OP_MULTIPLY) return "to repeat a string, use `.repeat(n)`";
  if (is_char(left)) return "to calculate with a character's code, write `c as u32`";
  if (ty_is_among(left, KINDS_FLOATS) && str_is(str_of(OPERATORS[op].symbol), "^"))
    return "for a power, use `.powi(n)` or `.powf(x)`";
  if (is_script(c) && left == ty_scalar(TYPE_F64))
    return "in a script a number is an `f64` unless it is given a type, as in `1_i32`";
  if (left->item == library_item(c->crate, "Range"))
    return "a loop is written `for i in 0..n`, without brackets";
  if (OPERATORS[op].shape != SHAPE_COMPARISON && adt_of(left) && !item_is_library(left->item))
    return "calculate with the fields, perhaps in a method of your own";
  if (OPERATORS[op].shape != SHAPE_COMPARISON)
    return unwrapping_help(c, left) ? unwrapping_help(c, left) : call_help(left);
  const char *trait = op == OP_EQUAL || op == OP_NOT_EQUAL ? "PartialEq" : "PartialOrd";
  return bound_help(c, left, trait) ? bound_help(c, left, trait) : derive_help(c, left, trait);
}

// For references that are collected where their values are wanted.
static const char *copying_help(Checker *c, const Ty *collection, const Ty *item) {
  if (!referent_of(item)) return NULL;
  bool is_str = referent_of(item) == STR_TY;
  const Ty *copy = is_str ? library_item(c->crate, "String")->type : referent_of(item);
  if (solver_evaluate(&c->solver, claim_of(c, "FromIterator", collection, copy)) == ANSWER_NO)
    return NULL;
  return is_str ? "make Strings of the items first, with `.map(String::from)`"
                : "the items are references: copy them first, with `.cloned()`";
}

// For a `?` that would return a `failure` which the function's `result` cannot hold.
static const char *question_help(Checker *c, const Ty *result, const Ty *failure) {
  if (result->item == library_item(c->crate, "Option"))
    return "make an Option of the Result with `.ok()`";
  if (result->item != library_item(c->crate, "Result") || !adt_of(failure)) return NULL;
  if (failure->item == library_item(c->crate, "Nothing"))
    return "say which error a `None` is, with `.ok_or(...)`";
  return arena_format(c->arena, "the error is a `%s`: convert it with `.map_err(%s)`",
                      text_of(c, failure->arguments[0]),
                      is_string(c, ty_head(result->arguments[1])) ? "|e| e.to_string()" : "...");
}

const char *claim_help(Checker *c, const Ty *claim) {
  const Ty *subject = ty_head(claim->arguments[0]);
  Name trait = claim->item->name;
  if (name_is_among(trait,
                    "Clone Copy Debug Default Display Eq Hash Ord PartialEq PartialOrd ToString") &&
      bound_help(c, subject, trait))
    return bound_help(c, subject, trait);
  if (derive_help(c, subject, trait)) return derive_help(c, subject, trait);
  if (name_is_among(trait, "Debug Display") && call_help(subject)) return call_help(subject);
  if (is_call_trait(claim->item->built_in) && subject->kind != TY_PARAMETER)
    return "give a closure, or the name of a function without `(...)` after it";
  if (name_is_among(trait, "PartialEq PartialOrd"))
    return operands_help(c, subject, claim->arguments[1]);
  if (name_is(trait, "Display") && collect_help(c, subject)) return collect_help(c, subject);
  if (name_is(trait, "Display") && ty_is_unit(subject))
    return "`()` is what a function without `->` gives, and a block that ends with `;`";
  if (name_is(trait, "Pattern") && is_string(c, subject))
    return mismatch_help(c, ty_reference(c->arena, ERASED_REGION, STR_TY, false), subject);
  if (name_is(trait, "FromIterator")) return copying_help(c, subject, ty_head(claim->arguments[1]));
  if (name_is_among(trait, "Sum Product") && ty_is_unit(ty_head(claim->arguments[1])))
    return "a closure whose block ends with `;` gives `()`: remove the `;`";
  if (name_is(trait, "Display") && adt_of(subject) && !item_is_library(subject->item))
    return "derive `Debug` and print it with `{:?}`, or write an `impl std::fmt::Display`";
  if (name_is(trait, "FromResidual"))
    return question_help(c, subject, ty_head(claim->arguments[1]));
  if (name_is_among(trait, "Eq Hash") && ty_is_among(subject, KINDS_FLOATS))
    return "a float cannot be a key, since NaN is not equal to itself: use an integer";
  if (name_is(trait, "From") && is_string(c, subject)) return "use `.to_string()`";
  return NULL;
}

const char *cast_help(Checker *c, const Ty *from, const Ty *to) {
  if (is_string(c, to)) return "make a String of it with `.to_string()`";
  if (is_text(c, from) && ty_is_among(to, KINDS_NUMBERS))
    return arena_format(c->arena, "read the number with `.parse::<%s>()`", text_of(c, to));
  if (referent_of(from) && referent_of(from)->family && to->family)
    return "put `*` before it to read through the reference";
  return NULL;
}

// What to say of a missing method, if the receiver has the one in `given`.
static const struct {
  const char *missing, *given, *help;
} METHOD_HINTS[] = {
    {"length size", "len", "the method is called `len`"},
    {"len length size", "count", "`count()` tells how many items there are"},
    {"flush", "into", "this method comes with `use std::io::Write;`"},
    {"write_fmt write_str write_char", "push_str",
     "writing to a String comes with `use std::fmt::Write;`"},
    {"write_fmt", "chars", "the first argument says where to write, as in `write!(f, \"...\")`"},
    {"write_fmt", "lock", "writing to it comes with `use std::io::Write;`"},
    {"push append", "push_back", "a VecDeque has `push_back` and `push_front`"},
    {"pop", "pop_front", "a VecDeque has `pop_front` and `pop_back`"},
    {"contains has has_key", "contains_key", "the method is called `contains_key`"},
    {"push add put set", "is_disjoint", "the method is called `insert`"},
    {"push add put set", "contains_key", "the method is called `insert`"},
    {"read_to_string", "into", "this method comes with `use std::io::Read;`"},
    {"lines read_line", "into",
     "on `stdin().lock()`, this method comes with `use std::io::BufRead;`"},
    {"reverse", "rev", "the method is called `rev`"},
    {"pow", "powi", "floats have `powi` and `powf`"},
    {"sqrt powi powf floor ceil round ln sin cos", "pow",
     "this is a method of floats: convert first, as in `(n as f64).sqrt()`"},
    {"push push_str insert remove clear truncate", "chars",
     "only a String can change: make one with `.to_string()`"},
    {"rev reverse enumerate count iter", "chars", "`.chars()` gives the characters of a string"},
    {"rev enumerate count sum product zip skip take step_by filter map fold any all find position "
     "for_each max_by_key min_by_key collect",
     "iter", "this is a method of iterators: call `.iter()` first"},
    {"push pop append insert remove clear", "iter", "only a Vec can change its length"},
};

// The trait that gives a type parameter each method.
static const struct {
  const char *methods, *trait;
} METHOD_BOUNDS[] = {
    {"clone to_owned", "Clone"},
    {"to_string", "Display"},
    {"min max clamp", "Ord"},
};

void advise_on_method(Checker *c, Diagnostic *error, const Ty *receiver, Name name) {
  for (size_t i = 0; i < COUNT_OF(METHOD_HINTS) && !error->help; i++)
    if (name_is_among(name, METHOD_HINTS[i].missing) &&
        has_method(c, receiver, crate_name(c->crate, METHOD_HINTS[i].given)))
      error->help = METHOD_HINTS[i].help;
  for (size_t i = 0; i < COUNT_OF(METHOD_BOUNDS) && !error->help; i++)
    if (name_is_among(name, METHOD_BOUNDS[i].methods))
      error->help = bound_help(c, receiver, METHOD_BOUNDS[i].trait);
  if (!error->help && name_is(name, "clone")) error->help = derive_help(c, receiver, "Clone");
  if (!error->help && unwrapping_help(c, receiver) &&
      has_method(c, ty_head(receiver->arguments[0]), name))
    error->help = unwrapping_help(c, receiver);
  while (referent_of(receiver) && adt_of(referent_of(receiver))) receiver = referent_of(receiver);
  if (!error->help && adt_of(receiver) && !item_is_library(receiver->item) &&
      !ty_is_enum(receiver) && item_member(receiver->item, name))
    add_help(error,
             "`%s` is a field: leave out the `()`, or call what it holds as `(value.%s)(...)`",
             name, name);
  if (!error->help && name_is_among(name, "join concat sort contains push iter"))
    error->help = collect_help(c, receiver);
  if (!error->help) error->help = call_help(receiver);
  if (error->help) return;
  Spelling spelling = {.written = name};
  for (uint32_t i = 0;
       i < c->crate->members.capacity && spelling_is_worthwhile(c->crate->diagnostics); i++) {
    Name known = c->crate->members.entries[i].key;
    if (known && has_method(c, receiver, known)) spelling_consider(&spelling, known);
  }
  if (spelling.closest) spelling_advise(&spelling, error);
}
