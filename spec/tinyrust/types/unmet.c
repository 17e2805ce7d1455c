// unmet.c: the errors for a claim about a trait that does not hold.

#include "spec/tinyrust/types/checker.h"

// `#0` is the type that lacks the trait, and `#1` the trait's argument.
static const struct {
  const char *trait, *message, *help;
  const char *code; // unless it is E0277
} UNMET[] = {
    {"Display", "`#0` cannot be printed with `{}`", "try `{:?}`"},
    {"Debug", "`#0` cannot be printed with `{:?}`", NULL},
    {"LowerHex UpperHex Octal Binary", "`#0` cannot be printed in this base", "only integers can"},
    {"PartialEq PartialOrd", "can't compare `#0` with `#1`", NULL},
    {"Ord", "the trait `Ord` is not implemented for `#0`",
     "floats have no total order: use `<` or `a.max(b)`, or give `|a, b| a.total_cmp(b)` to "
     "`sort_by` or `max_by`"},
    {"Borrow", "a key of type `#0` cannot be looked up by a `&#1`",
     "give a reference to a key, or a `&str` for a String"},
    {"Iterator IntoIterator", "`#0` is not an iterator",
     "`for` goes over a range such as `0..n`, an array, a Vec, or `text.chars()`"},
    {"Copy", "`#0` is not `Copy`", "make each value by itself, or with `.clone()`"},
    {"DoubleEndedIterator", "`#0` cannot be gone through backwards", NULL},
    {"FromIterator", "items of type `#1` cannot be collected into a `#0`",
     "any items can be collected into a `Vec`, and characters and strings into a `String`"},
    {"Sum Product", "items of type `#1` do not give a total of type `#0`",
     "the total has the type of the items: convert it afterwards, with `as`"},
    {"Neg", "cannot apply unary operator `-` to type `#0`", "unsigned values cannot be negated"},
    {"Try", "`?` cannot be applied to type `#0`", "it applies to a `Result` or an `Option`"},
    {"FromResidual", "this `?` cannot be used in a function that returns `#0`",
     "`?` returns the `Err` or the `None` itself, so the function's result must be able to hold "
     "it"},
    {"Bounds", "a slice cannot be indexed by `#0`", "the ends of the range must be `usize`"},
    {"FromStr", "text cannot be parsed as `#0`", NULL},
    {"Not", "cannot apply unary operator `!` to type `#0`", NULL},
    {"Pattern", "cannot search for a `#0` in a string",
     "use a `char`, a `&str`, a `&String`, an array of `char` or a closure"},
    {"CharPattern", "cannot trim a `#0` from both ends",
     "use a `char`, or `trim_start_matches` and `trim_end_matches`"},
    {"Is", "expected items of type `#1`, found `#0`", NULL, "E0271"},
    {"SharedReference", "expected items that are `&` references, found `#0`",
     "these are values already: remove the call", "E0271"},
    {"From", "there is no lossless conversion from `#1` to `#0`", NULL},
    {"Into", "there is no lossless conversion from `#0` to `#1`", NULL},
};

static void report_missing_trait(Checker *c, const Ty *claim, Span span) {
  const Ty *subject = ty_head(claim->arguments[0]);
  for (size_t i = 0; i < COUNT_OF(UNMET); i++) {
    if (!name_is_among(claim->item->name, UNMET[i].trait)) continue;
    Buffer message = {.arena = c->arena};
    for (const char *at = UNMET[i].message; *at; at++)
      buffer_add(&message,
                 *at == '#' ? str_of(text_of(c, claim->arguments[*++at - '0'])) : (Str){at, 1});
    const char *help = claim_help(c, claim);
    TYPE_ERROR(c, UNMET[i].code ? UNMET[i].code : "E0277", span, "%s", buffer_text(&message).data)
        ->help = help ? help : UNMET[i].help;
    return;
  }
  TYPE_ERROR(c, "E0277", span, "the trait `%s` is not implemented for `%s`", text_of(c, claim),
             text_of(c, subject))
      ->help = claim_help(c, claim);
}

static void report_closure_trait(Checker *c, const Ty *closure, const Ty *claim, Span span) {
  const Closure *facts = closure->item->body->closure;
  bool is_once = facts->trait == TRAIT_FN_ONCE;
  Diagnostic *error =
      TYPE_ERROR(c, "E0525", closure->item->span,
                 "expected a closure that implements `%s`, but this one only implements `%s`",
                 claim->item->name, is_once ? "FnOnce" : "FnMut");
  add_label(error, closure->item->span, "this closure implements `%s`, not `%s`",
            is_once ? "FnOnce" : "FnMut", claim->item->name);
  add_label(error, facts->trait_cause, "because it %s a captured variable here",
            is_once ? "moves" : "changes");
  add_label(error, span, "`%s` is required here", claim->item->name);
}

Diagnostic *report_signatures(Checker *c, const Ty *found, const Ty *wanted, Span span) {
  Diagnostic *error = NULL;
  if (found->count != wanted->count)
    error = TYPE_ERROR(c, "E0593", span,
                       "the function or closure must take %u argument%s, but takes %u",
                       wanted->count - 1, wanted->count == 2 ? "" : "s", found->count - 1);
  for (uint32_t i = 0; !error && i + 1 < found->count; i++) {
    if (!could_unify(c, found->arguments[i], wanted->arguments[i]))
      error = TYPE_ERROR(c, "E0631", span, "the function or closure must take `%s`, but takes `%s`",
                         text_of(c, wanted->arguments[i]), text_of(c, found->arguments[i]));
  }
  if (!error)
    error =
        TYPE_ERROR(c, "E0271", span, "the function or closure must return `%s`, but returns `%s`",
                   text_of(c, ty_result(wanted)), text_of(c, ty_result(found)));
  add_label(error, span, "expected `%s`, found `%s`", text_of(c, wanted), text_of(c, found));
  return error;
}

// A closure's wrong result is blamed on what gives it its type.
static void blame_result(Diagnostic *error, const Item *closure) {
  const Node *written = closure->syntax->child[FN_RESULT];
  Span required = diagnostic_span(error);
  error->labels.items[0].span = written ? written->span : value_span(closure->body->syntax);
  add_label(error, required, "required here");
}

void report_unmet(Checker *c, const Ty *claim, const Ty *root, Span span) {
  if (report_lacking_impl(c, claim, span)) return;
  if (name_is_among(claim->item->name, "Pattern CharPattern") &&
      ty_is_callable_itself(ty_head(claim->arguments[0]))) {
    const Ty *test[] = {ty_scalar(TYPE_CHAR), ty_scalar(TYPE_BOOL)};
    claim = claim_of(c, "FnMut", claim->arguments[0],
                     ty_apply(c->arena, TY_SIGNATURE, NULL, test, COUNT_OF(test)));
  }
  // The impls for references only pass a call on, so the fault lies with what they refer to.
  const Ty *subject = ty_head(claim->arguments[0]);
  bool is_mutable = true;
  for (; is_call_trait(claim->item->built_in) && subject->kind == TY_REFERENCE;
       subject = ty_head(ty_referent(subject)))
    is_mutable &= subject->is_mutable;
  Callable callable =
      is_call_trait(claim->item->built_in) ? solver_callable(&c->solver, subject) : (Callable){0};
  const Ty *wanted = callable.signature ? ty_head(claim->arguments[1]) : NULL;
  if (wanted && wanted->kind == TY_SIGNATURE && !could_unify(c, callable.signature, wanted)) {
    Diagnostic *error = report_signatures(c, callable.signature, wanted, span);
    if (subject->kind == TY_CLOSURE && name_is(error->code, "E0271"))
      blame_result(error, subject->item);
    return;
  }
  BuiltInTrait most = is_mutable ? TRAIT_FN_MUT : TRAIT_FN;
  if (subject == ty_head(claim->arguments[0])) most = claim->item->built_in;
  if (callable.signature && subject->kind == TY_CLOSURE && callable.trait > most)
    report_closure_trait(
        c, subject, claim_of(c, most == TRAIT_FN ? "Fn" : "FnMut", subject, claim->arguments[1]),
        span);
  else
    report_missing_trait(c, root, span);
}

static bool has_kind(const Ty *ty, TyKind kind) {
  ty = ty_head(ty);
  for (uint32_t i = 0; i < ty->count && !ty_is_callable_itself(ty); i++)
    if (has_kind(ty->arguments[i], kind)) return true;
  return ty->kind == kind;
}

bool report_lacking_impl(Checker *c, const Ty *claim, Span span) {
  static const struct {
    const char *traits;
    TyKind kind;
  } lacking[] = {
      {"From Into Default", TY_ARRAY},
      {"From Into Default", TY_SLICE},
      {"Debug Hash PartialEq Eq PartialOrd Ord", TY_SIGNATURE},
  };
  // By the name of the type that is to have the trait, behind any references.
  static const struct {
    const char *traits, *types;
  } lacking_by_name[] = {
      {"Product From", "Option Result Box"},
      {"FromIterator", "Box"},
      {"Fn FnMut FnOnce Iterator LowerHex UpperHex", "Box"},
      {"Iterator IntoIterator", "&Result"},
      {"FromIterator Extend", "()"},
  };
  const Ty *subject = ty_head(claim->arguments[0]);
  if (subject == NEVER_TY && name_is(claim->item->name, "Default")) return false;
  bool is_borrowed = subject->kind == TY_REFERENCE;
  if (is_borrowed) subject = ty_head(ty_referent(subject));
  Name name = adt_of(subject) && item_is_library(subject->item) ? subject->item->name
              : subject->kind == TY_TUPLE                       ? "()"
                                                                : "?";
  if (is_borrowed && name_is(name, "Result")) name = "&Result";
  bool is_lacking = has_kind(claim, TY_NEVER) ||
                    name_is_among(claim->item->name, "BufRead Read TryFrom TryInto Write");
  for (size_t i = 0; i < COUNT_OF(lacking_by_name); i++)
    is_lacking |= name_is_among(claim->item->name, lacking_by_name[i].traits) &&
                  name_is_among(name, lacking_by_name[i].types);
  for (size_t i = 0; i < COUNT_OF(lacking); i++)
    is_lacking |=
        name_is_among(claim->item->name, lacking[i].traits) && has_kind(claim, lacking[i].kind);
  if (is_lacking)
    report_unsupported(c->crate->diagnostics, span, "`%s` for the type `%s`", claim->item->name,
                       text_of(c, claim->arguments[0]));
  return is_lacking;
}
