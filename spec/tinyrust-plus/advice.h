// advice.h: help lines for the errors of TinyRust+. Most are for habits from Rust or Java.
#pragma once

#include "runtime/syntax/slips.h"
#include "runtime/syntax/spelling.h"
#include "spec/tinyrust-plus/classes.h"

// The Grammar's `slips` and `hint`.
extern const Slip PLUS_SLIPS[];
const char *plus_hint(Parser *p, const Token *first, const Token *unexpected);

extern const ForeignWords PLUS_FOREIGN_NAMES[];

// For a value of one type where the other is needed. It may be null.
const char *plus_advice_on_types(const Classes *all, const Class *given, const Class *expected);

// For an operand that is no I32. It may be null.
const char *plus_advice_on_operand(const Classes *all, Operator op, const Class *given);

// For a method of IO that is called with the wrong number of arguments.
void plus_advise_on_io(const Method *method, Diagnostic *error);

// Each of these adds help to the error on a name that was not found.
void plus_advise_on_class(const Classes *all, Name name, Diagnostic *error);
void plus_advise_on_variable(const Classes *all, const Method *user, Name name, Diagnostic *error);
void plus_advise_on_member(const Classes *all, const Class *class, Name name, bool is_call,
                           Diagnostic *error);
void plus_advise_on_bare_call(const Classes *all, Name name, Diagnostic *error); // in `main`
