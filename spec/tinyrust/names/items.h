// items.h: declares items, finds them by name and path, and works out their signatures.
#pragma once

#include "spec/tinyrust/names/spelling.h"

// ---- Declaring (items.c)

void declare_root(Crate *crate); // the file's scope, which `crate::` and `self::` lead to

// Declares in `scope` the items and imports among the children of a file, a module or a block.
void declare_items(Crate *crate, Scope *scope, const Node *list);

void declare_members(Crate *crate, Item *owner);
void declare_waiting_impls(Crate *crate, Item *item); // of a struct or an enum of the library's

// Gives the name a meaning in the scope, unless it has one. Says whether it did.
bool bind_name(Crate *crate, Scope *scope, Namespace space, const Node *name, Item *item,
               bool is_import);

// That of an item, a field or a `use` which is written in that scope.
const Item *visibility_of(Crate *crate, const Scope *scope, const Node *syntax);

// Brings in what the `use` declarations in the list and in its modules name (imports.c).
void declare_imports(Crate *crate, Scope *scope, const Node *list);

Item *declare_type(Crate *crate, Scope *scope, Name name, const Ty *type);

// ---- Scopes and visibility (scopes.c)

const Item *module_of(const Scope *scope); // null in the library
bool is_within(const Item *module, const Item *outer);
bool can_see(const Scope *from, const Item *visible_in);
const Item *narrower(const Item *a, const Item *b); // of two visibilities

// A private type may not leak out through a function or an alias. Reports it with the lints.
bool check_type_is_visible(Crate *crate, const Scope *from, const Ty *type, Span span);

// The first two look in this one scope and its globs, and the third in those around it too.
Binding scope_binding(const Scope *scope, Namespace space, Name name, Span asker);
Item *scope_find(const Scope *scope, Namespace space, Name name, Span asker);
Binding outward_binding(const Scope *scope, Namespace space, Name name, Span asker);

// A trait's methods need an import, under whatever name. So that binds this one too.
Name trait_mark(Crate *crate, const Item *trait);
bool is_trait_in_scope(Crate *crate, const Scope *scope, const Item *trait);

// ---- Finding (paths.c)

static inline bool is_path_keyword(Name name) {
  return name_is(name, "crate") || name_is(name, "self") || name_is(name, "super");
}

// Where the next segment of a path is looked for, or null.
const Scope *names_inside(const Item *item);

// Resolves the longest part of a path that goes through modules and to variants, and notes each
// segment's Item. What is left names a member of a type or a trait, and is for type checking to
// find. Returns the last Item found, or null after an error.
Item *resolve_path(Crate *crate, const Scope *scope, const Node *path, Namespace space);

// The same where rustc has other codes for a name that is missing, or of the wrong kind.
typedef struct {
  const char *noun, *missing, *misplaced;
} Wanted;

Item *resolve_path_to(Crate *crate, const Scope *scope, const Node *path, Namespace space,
                      Wanted wanted);

const char *item_noun(const Item *item); // "tuple variant", "module" and so on

// The same in a bound.
Item *resolve_trait_path(Crate *crate, const Scope *scope, const Node *path);

// The same in an expression, where `variable` is the one that a misspelt name is closest to.
Item *resolve_value_path(Crate *crate, const Scope *scope, const Node *path, Spelling variable);

void report_refused(Crate *crate, const Node *segment, Binding binding); // private or ambiguous

// How far the path of an import leads.
typedef struct {
  uint32_t length; // the segments that were found
  Binding last;
  const Node *refused; // the first of them that is private or ambiguous, or null
} Route;

Route follow_path(Crate *crate, const Scope *scope, Node *const *segments, uint32_t count,
                  Namespace space); // reports nothing

// It `goes_on` if a `*` or a `{self}` follows the segments.
void report_bad_import(Crate *crate, const Scope *scope, const Nodes *segments, Namespace space,
                       bool goes_on);

// ---- Types as they are written (written_types.c)

// Where a type stands decides what `_` and a missing lifetime mean.
typedef struct {
  Crate *crate;
  const Scope *scope;
  Item *generalises; // if not null, each missing lifetime is a new parameter of this item
  const Ty *elided;  // otherwise it is this one; if null, that is an error
  bool allows_holes;
  uint32_t
      *bound_count;    // in a signature's parameters, where each missing lifetime is a new TY_BOUND
  const Scope *binder; // holds the lifetimes that the nearest signature's `for<>` names
  Item *result_of;     // the function in whose result `impl Trait` may stand here
} TypeContext;

const Ty *written_type(const TypeContext *context, const Node *node);
const Ty *written_lifetime(const TypeContext *context, const Node *node);

// The TY_LENGTH that a constant expression stands for.
const Ty *written_length(const TypeContext *context, Node *expression);

// The value of an expression that stands in a type or an enum, or null after an error.
const Node *anonymous_constant(Crate *crate, const Scope *scope, Node *expression, const Ty *type);

// The generic parameter of that name, or null. One of an outer function is an error.
const Ty *find_generic(const TypeContext *context, Name name, Span span);

// `subject: path`, as a TY_TRAIT.
const Ty *written_bound(const TypeContext *context, const Ty *subject, const Node *path);

// Reports a `str` or a slice where there has to be a type whose values all have one size.
void report_unsized(Crate *crate, const Ty *type, Span span);

// ---- Signatures (signatures.c)

// Fills in the item's generics, predicates and types, if that is still to do. Returns the item.
Item *item_signature(Crate *crate, Item *item);

const Ty *item_add_generic(Crate *crate, Item *item, Name name, bool is_lifetime);

// Adds to the item's predicates and outlives.
void item_add_bounds(const TypeContext *context, Item *item, const Ty *subject, const Node *bounds);

// The lifetime that one missing from a result stands for: the parameters' only one, or else null.
const Ty *only_lifetime(const Ty *const *parameters, uint32_t count);

// ---- Bodies (resolve.c)

// Expands the macros and resolves the names in a function or a constant, and in those inside it.
// The user's are added to the crate's bodies.
void resolve_body(Crate *crate, Item *item);

// The same for all that an item of the user's has: its signature, its members and their bodies.
void resolve_item(Crate *crate, const Node *syntax);

// ---- Errors (order.c)

void sort_name_errors(Diagnostics *diagnostics);
