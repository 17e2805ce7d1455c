// std_names.h: which names Rust's standard library has. It tells "we lack this" from "there is no
// such thing". std-names.txt describes the owners.
#pragma once

#include "runtime/base/str.h"

// Whether the owner has anything of that name.
bool std_has(const char *owner, Str name);

// Whether a type has a method of that name: a function that takes `self`.
bool std_has_method(const char *owner, Str name);
