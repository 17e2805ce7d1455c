// library.h: the part of Rust's `std` that we have. It is written in TinyRust, in the .rs files of
// this folder, which may also use traits and modules. Programs see only what is `pub`.
#pragma once

#include "spec/tinyrust/crate.h"

// Parses the library and declares its items in a new `crate->library`.
void library_load(Crate *crate);

// A struct or trait that the compiler itself must name, such as "String" or "Iterator".
Item *library_item(Crate *crate, const char *name);
Item *library_function(Crate *crate, const char *name);

// Whether it is one of the library's structs or enums with those names, which blanks separate.
bool is_library_type(const Ty *type, const char *names);

// The trait that an impl is for: the one it names, except for a program's Display (formatter.rs).
Item *implemented_trait(Crate *crate, const Item *impl, Item *named);

// The member of a trait or an impl, or null.
Item *item_member(const Item *owner, Name name);
Item *library_member(Crate *crate, const char *owner, const char *member);

// Of a library's function that lends a place, the one that lends it mutably; or null.
Item *mutable_twin(Crate *crate, const Item *function);

// Sees to it that tuples of this length have their traits, which are written out on first need.
void library_provide_tuple(Crate *crate, uint32_t length);

// The owner of a type's methods in std_names.h.
const char *std_owner(Arena *arena, const Ty *ty);

// ---- derive.c

// Gives the traits that a struct or an enum derives their impls, and notes each in the name's node.
void declare_derives(Crate *crate, Item *adt);

// Whether a derived impl needs its trait of the fields. An enum's default has none.
bool derive_needs_fields(const Item *impl);
void write_derived_impl(Crate *crate, Item *impl); // in place of reading its signature

// `type: trait`, with the type itself for any argument.
const Ty *derived_claim(Crate *crate, Item *trait, const Ty *type);
