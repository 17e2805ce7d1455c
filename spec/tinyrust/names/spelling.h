// spelling.h: the names that Rust offers in place of one that cannot be found.
#pragma once

#include "runtime/syntax/spelling.h"
#include "spec/tinyrust/crate.h"

// Considers the names in a scope and in those around it.
void spelling_consider_scope(Spelling *spelling, const Scope *scope, Namespace space);

// spelling_help, with the words that newcomers to Rust bring along.
void spelling_advise(const Spelling *spelling, Diagnostic *error);
