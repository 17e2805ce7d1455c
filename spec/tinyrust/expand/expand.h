// expand.h: carries out the attributes in a tree, and takes them out of it.
//
// The parser leaves each attribute in its list, just before what it is about. Here `cfg` removes
// code, and `derive` and `default` mark it. What later phases need of the others is kept in the
// crate: an item's Attributes, and the levels of lints.
#pragma once

#include "spec/tinyrust/crate.h"

void expand_attributes(Crate *crate, Node *items);

// Never null.
const Attributes *attributes_of(const Crate *crate, const Node *syntax);

// Whether the nearest attribute around that span which names the lint switches it off.
bool is_allowed(const Crate *crate, const char *lint, Span span);
