// coverage.c: whether patterns match every value, and if not, one that they miss.
//
// The method is Maranget's. The patterns are the rows of a table, with a column for each part of
// the value that is still to be looked at. The first column is split by the ways in which its type
// can be made, its *constructors*. For each, the rows that allow it are kept, and the column is
// replaced by the constructor's fields.

#include <stdlib.h>

#include "spec/tinyrust/elaborate/elaborator.h"
#include "spec/tinyrust/names/items.h"

// Each of these is a list, with the first column first.
typedef struct Column {
  const Ty *type;
  bool is_behind_reference; // there even a type without values needs a pattern
  const struct Column *next;
} Column;

typedef struct Row {
  const Node *pattern; // null for `_`
  const struct Row *next;
} Row;

typedef struct Witness {
  const char *text;
  const struct Witness *next;
} Witness;

typedef VEC(const Row *) Rows;

// A variant, a stretch of numbers, or a length; the only constructor of other types is zero.
typedef struct {
  uint64_t first, last;
  bool is_open; // the length stands for all greater ones too
} Constructor;

typedef VEC(Constructor) Constructors;

typedef struct {
  Elaborator *e;
  Arena *arena;
  uint32_t budget;
  bool is_open; // each switch is taken to have one more case than its type has
} Search;

enum { BUDGET = 10000000 };

#define LINK(s, Type, ...) ((Type *)arena_copy((s)->arena, &(Type){__VA_ARGS__}, sizeof(Type)))

static const Witness *find_missing(Search *s, const Column *columns, Rows given);

// The problem is NP-complete, so the work is bounded.
static void spend(Search *s) {
  if (!s->budget--) guard_give_up(s->arena->guard, "patterns this hard to check");
}

// ---- Numbers, with signed ones shifted so that all are in the order of their bits

static uint64_t rank_of(TypeKind kind, uint64_t bits) {
  return kind_is_signed(kind) ? bits ^ UINT64_C(1) << 63 : bits;
}

static Constructor all_values(TypeKind kind) {
  if (!kind_is_integer(kind)) return (Constructor){0, kind == TYPE_BOOL ? 1 : 0x10ffff};
  return (Constructor){rank_of(kind, integer_min(kind).bits),
                       rank_of(kind, integer_max(kind).bits)};
}

// Rust leaves the limits of usize and isize open, so only a range without an end reaches them.
static Constructor values_of(Elaborator *e, const Node *pattern, TypeKind kind) {
  Constructor all = all_values(kind);
  Constructor own = all;
  const Node *low = pattern->child[0];
  const Node *high = node_last(pattern);
  if (low) own.first = rank_of(kind, pattern_value(e, low).bits);
  if (high)
    own.last = rank_of(kind, pattern_value(e, high).bits) -
               (pattern->kind == S_RANGE && !(pattern->flags & IS_INCLUSIVE));
  if (high && own.last == all.last && (kind == TYPE_USIZE || kind == TYPE_ISIZE)) own.last--;
  if (low && own.first == all.first && kind == TYPE_ISIZE) own.first++;
  return own;
}

static int by_first(const void *left, const void *right) {
  uint64_t a = ((const Constructor *)left)->first;
  uint64_t b = ((const Constructor *)right)->first;
  return (a > b) - (a < b);
}

// Cuts the type's values wherever a pattern begins or ends.
static void split_numbers(Search *s, TypeKind kind, Rows rows, Constructors *pieces) {
  enum { FIRST_SURROGATE = 0xd800, AFTER_SURROGATES = 0xe000 };
  Constructor all = all_values(kind);
  Constructors cuts = {0};
  VEC_PUSH(s->arena, cuts, all);
  if (kind == TYPE_BOOL) VEC_PUSH(s->arena, cuts, (Constructor){1});
  if (kind == TYPE_CHAR) VEC_PUSH(s->arena, cuts, (Constructor){FIRST_SURROGATE});
  if (kind == TYPE_CHAR) VEC_PUSH(s->arena, cuts, (Constructor){AFTER_SURROGATES});
  VEC_EACH (i, rows) {
    if (!rows.items[i]->pattern) continue;
    Constructor own = values_of(s->e, rows.items[i]->pattern, kind);
    if (own.first > all.first && own.first <= all.last) VEC_PUSH(s->arena, cuts, own);
    if (own.last >= all.first && own.last < all.last)
      VEC_PUSH(s->arena, cuts, (Constructor){own.last + 1});
  }
  qsort(cuts.items, cuts.count, sizeof(Constructor), by_first);
  VEC_EACH (i, cuts) {
    uint64_t first = cuts.items[i].first;
    bool is_last = i + 1 == cuts.count;
    if ((is_last || cuts.items[i + 1].first > first) &&
        (kind != TYPE_CHAR || first != FIRST_SURROGATE))
      VEC_PUSH(s->arena, *pieces,
               (Constructor){first, is_last ? all.last : cuts.items[i + 1].first - 1});
  }
}

// ---- Constructors

static bool is_counted(const Ty *type) {
  return type->kind == TY_SCALAR && !kind_is_float(type->scalar);
}

static const Item *function_of(const Body *body) {
  while (body->closure) body = body->closure->outer;
  return body->item;
}

static bool has_no_values(Search *s, const Ty *type) {
  spend(s);
  if (type->kind == TY_ARRAY)
    return type->arguments[1]->index && has_no_values(s, type->arguments[0]);
  if (type->kind != TY_TUPLE && (type->kind != TY_ADT || (adt_of(type) && adt_of(type)->special)))
    return type == NEVER_TY;
  uint32_t count = type->kind == TY_TUPLE ? type->count : type->item->members.count;
  for (uint32_t i = 0; i < count; i++) {
    if (adt_of(type) && !ty_is_enum(type) &&
        !can_see(function_of(s->e->body)->scope, type->item->members.items[i]->visible_in))
      continue; // that it has none is its module's secret
    if (has_no_values(s, ty_field(s->arena, type, i)) != ty_is_enum(type)) return !ty_is_enum(type);
  }
  return ty_is_enum(type);
}

// Beyond some length, the patterns cannot tell slices apart: that one stands for all the longer.
static void split_lengths(Search *s, const Ty *type, Rows rows, Constructors *lengths) {
  uint32_t before = 0;
  uint32_t after = 0;
  uint32_t longest = 0;
  VEC_EACH (i, rows) {
    const Node *pattern = rows.items[i]->pattern;
    if (!pattern) continue;
    if (pattern->as.field + !(pattern->flags & HAS_REST) > longest)
      longest = pattern->as.field + !(pattern->flags & HAS_REST);
    EACH_CHILD (part, pattern) {
      uint32_t field = part->as.field;
      if (field < FIELD_REST && field >= before) before = field + 1;
      if ((field & FIELD_FROM_END) && field_low(field) > after) after = field_low(field);
    }
  }
  if (before + after > longest) longest = before + after;
  if (type->kind == TY_ARRAY) {
    uint32_t length = type->arguments[1]->index;
    VEC_PUSH(s->arena, *lengths,
             (Constructor){longest < length ? longest : length, before, longest < length});
    return;
  }
  for (uint32_t length = 0; length <= longest; length++)
    VEC_PUSH(s->arena, *lengths,
             (Constructor){length, before, length == longest}); // `last` is where `..` goes
}

static Constructors split(Search *s, const Column *column, Rows rows) {
  const Ty *type = column->type;
  Constructors all = {0};
  if (is_counted(type)) {
    split_numbers(s, type->scalar, rows, &all);
  } else if (ty_has_elements(type)) {
    split_lengths(s, type, rows, &all);
  } else if (!ty_is_enum(type)) {
    VEC_PUSH(s->arena, all, (Constructor){0});
  } else {
    VEC_EACH (i, type->item->members) {
      if (column->is_behind_reference || !has_no_values(s, ty_field(s->arena, type, i)))
        VEC_PUSH(s->arena, all, (Constructor){i});
    }
  }
  return all;
}

// No list of strings or floats is ever complete.
static bool allows(Search *s, const Node *pattern, const Ty *type, Constructor made) {
  spend(s);
  if (is_counted(type)) {
    Constructor own = values_of(s->e, pattern, type->scalar);
    return own.first <= made.first && made.last <= own.last;
  }
  if (type->kind == TY_SLICE)
    return pattern->flags & HAS_REST ? pattern->as.field <= made.first
                                     : pattern->as.field == made.first;
  if (ty_is_enum(type)) return ((const Item *)pattern->note)->index == made.first;
  return pattern->kind == S_PARTS || pattern->kind == S_REFERENCE;
}

// The type whose fields the constructor has.
static const Ty *opened(Search *s, const Ty *type, Constructor made) {
  return ty_is_enum(type) ? ty_field(s->arena, type, (uint32_t)made.first) : type;
}

static uint32_t field_count(const Ty *type, Constructor made) {
  if (ty_has_elements(type)) return (uint32_t)made.first;
  if (type->kind == TY_ADT) return type->item->members.count;
  return type->kind == TY_TUPLE ? type->count : type->kind == TY_REFERENCE;
}

// ---- A witness, as text

static void add_number(Buffer *out, TypeKind kind, uint64_t rank) {
  Constructor all = all_values(kind);
  if (kind_is_integer(kind) && (rank == all.last || (rank == all.first && kind_is_signed(kind))))
    buffer_printf(out, "%s::%s", kind_name(kind), rank == all.last ? "MAX" : "MIN");
  else
    scalar_show(out, kind, (Scalar){.bits = rank_of(kind, rank)});
}

static void add_numbers(Buffer *out, TypeKind kind, Constructor made) {
  add_number(out, kind, made.first);
  if (made.last == all_values(kind).last && (kind == TYPE_USIZE || kind == TYPE_ISIZE)) {
    buffer_put(out, "..");
  } else if (made.last > made.first) {
    buffer_put(out, "..=");
    add_number(out, kind, made.last);
  }
}

// Takes the constructor's fields from the start of `*rest`; without that, they are all `_`.
static const char *constructor_text(Search *s, const Ty *type, Constructor made,
                                    const Witness **rest) {
  Buffer out = {.arena = s->arena};
  const Ty *whole = opened(s, type, made);
  const Item *item = whole->kind == TY_ADT ? whole->item : NULL;
  uint32_t count = field_count(whole, made);
  if (is_counted(type)) add_numbers(&out, type->scalar, made);
  if (item && item->parent && (!item_is_library(item) || item->parent->parent) &&
      item->kind == ITEM_VARIANT)
    buffer_printf(&out, "%s::", item->parent->name);
  if (item) buffer_put(&out, item->name);
  bool has_names = item && item->form == FORM_NAMED;
  bool has_parentheses = item ? item->form == FORM_TUPLE : type->kind == TY_TUPLE;
  buffer_put(&out, has_names               ? " { "
                   : has_parentheses       ? "("
                   : ty_has_elements(type) ? "["
                   : count                 ? (type->is_mutable ? "&mut " : "&")
                                           : "");
  for (uint32_t i = 0; i < count; i++) {
    buffer_printf(&out, "%s%s", i ? ", " : "", made.is_open && i == made.last ? ".., " : "");
    if (has_names) buffer_printf(&out, "%s: ", item->members.items[i]->name);
    buffer_put(&out, rest ? (*rest)->text : "_");
    if (rest) *rest = (*rest)->next;
  }
  if (made.is_open && made.last >= count) buffer_put(&out, count ? ", .." : "..");
  buffer_put(&out, has_names ? " }" : has_parentheses ? ")" : ty_has_elements(type) ? "]" : "");
  return out.length ? buffer_text(&out).data : "_";
}

// ---- The search

// Adds the row with a first pattern that is a constructor or null, once for each alternative.
static void add_row(Search *s, Rows *rows, const Node *pattern, const Row *rest) {
  while (pattern && pattern->kind == S_BINDING) pattern = node_last(pattern);
  if (pattern && pattern->kind == S_ALTERNATIVES) {
    EACH_CHILD (each, pattern) add_row(s, rows, each, rest);
    return;
  }
  spend(s);
  VEC_PUSH(s->arena, *rows,
           LINK(s, Row, pattern && pattern->kind != S_WILDCARD ? pattern : NULL, rest));
}

static const Row *with_fields(Search *s, const Row *row, uint32_t count) {
  const Node **fields = NEW_ARRAY(s->arena, const Node *, count);
  const Node *pattern = row->pattern;
  for (uint32_t i = 0; pattern && count && i < pattern->count; i++) {
    const Node *part = pattern->child[i];
    if (pattern->kind == S_REFERENCE)
      fields[0] = part;
    else if (!(part->as.field & FIELD_REST))
      fields[part->as.field & FIELD_FROM_END ? count - field_low(part->as.field) : part->as.field] =
          part->child[0];
  }
  for (row = row->next; count-- > 0;) row = LINK(s, Row, fields[count], row);
  return row;
}

static const Witness *find_missing_with(Search *s, const Column *column, Rows rows,
                                        Constructor made) {
  const Ty *whole = opened(s, column->type, made);
  uint32_t count = field_count(whole, made);
  bool is_reference = whole->kind == TY_REFERENCE;
  const Column *columns = column->next;
  for (uint32_t i = count; i-- > 0;)
    columns = LINK(s, Column, is_reference ? ty_referent(whole) : ty_field(s->arena, whole, i),
                   column->is_behind_reference || is_reference, columns);
  Rows kept = {0};
  VEC_EACH (i, rows) {
    if (!rows.items[i]->pattern || allows(s, rows.items[i]->pattern, column->type, made))
      VEC_PUSH(s->arena, kept, with_fields(s, rows.items[i], count));
  }
  const Witness *rest = find_missing(s, columns, kept);
  if (!rest) return NULL;
  const char *text = constructor_text(s, column->type, made, &rest);
  return LINK(s, Witness, text, rest);
}

static bool matches_anything(const Row *row) {
  for (; row; row = row->next)
    if (row->pattern && row->pattern->kind != S_WILDCARD &&
        (row->pattern->kind != S_BINDING || row->pattern->count))
      return false;
  return true;
}

// A value that no row names in its first column is matched only by those that have `_` there.
static const Witness *find_unnamed(Search *s, const Column *column, Rows rows, const char *text) {
  Rows kept = {0};
  VEC_EACH (i, rows) {
    if (!rows.items[i]->pattern) VEC_PUSH(s->arena, kept, rows.items[i]->next);
  }
  const Witness *rest = find_missing(s, column->next, kept);
  return rest ? LINK(s, Witness, text, rest) : NULL;
}

static bool needs_switch(const Ty *type) {
  return ty_is_enum(type)
             ? type->item->members.count > 1
             : type->kind == TY_SLICE || (is_counted(type) && type->scalar != TYPE_BOOL);
}

// Returns a pattern for each column, and one more entry to end the list; or null if nothing is
// missing.
static const Witness *find_missing(Search *s, const Column *columns, Rows given) {
  guard_check_stack(s->arena->guard);
  VEC_EACH (i, given) {
    if (matches_anything(given.items[i])) return NULL;
  }
  if (!columns) return LINK(s, Witness, NULL);
  Rows rows = {0};
  VEC_EACH (i, given) add_row(s, &rows, given.items[i]->pattern, given.items[i]->next);
  bool names_any = false;
  VEC_EACH (i, rows) names_any |= rows.items[i]->pattern != NULL;
  if (!names_any &&
      (rows.count || !ty_is_enum(columns->type))) // with no rows at all, a variant is named
    return !columns->is_behind_reference && has_no_values(s, columns->type)
               ? NULL
               : find_unnamed(s, columns, rows, "_");
  if (s->is_open && needs_switch(columns->type)) return find_unnamed(s, columns, rows, "_");
  Constructors all = split(s, columns, rows);
  VEC_EACH (at, all) {
    uint32_t i = 0;
    while (i < rows.count && !(rows.items[i]->pattern &&
                               allows(s, rows.items[i]->pattern, columns->type, all.items[at])))
      i++;
    if (i == rows.count)
      return find_unnamed(s, columns, rows,
                          constructor_text(s, columns->type, all.items[at], NULL));
  }
  const Witness *found = NULL;
  for (uint32_t at = 0; !found && at < all.count; at++)
    found = find_missing_with(s, columns, rows, all.items[at]);
  return found;
}

static const Witness *search(Elaborator *e, const Ty *type, const Nodes *patterns, bool is_open) {
  if (e->body->has_errors || e->crate->lints.error_count) return NULL;
  Search s = {e, e->arena, BUDGET, is_open};
  Rows rows = {0};
  VEC_EACH (i, *patterns) VEC_PUSH(s.arena, rows, LINK(&s, Row, patterns->items[i]));
  const Witness *found = find_missing(&s, &(Column){type}, rows);
  return e->body->has_errors ? NULL : found;
}

const char *uncovered(Elaborator *e, const Ty *type, const Nodes *patterns) {
  const Witness *found = search(e, type, patterns, false);
  e->misses_values |= found != NULL;
  return found ? found->text : NULL;
}

bool is_uninhabited(Elaborator *e, const Ty *type) {
  return e->crate->has_empty_enum && has_no_values(&(Search){e, e->arena, BUDGET}, type);
}

bool relies_on_all_cases(Elaborator *e, const Ty *type, const Nodes *patterns) {
  return search(e, type, patterns, true) != NULL;
}
