// advice.h: help lines for Scala40's errors. Most are for habits from Scala, Java or C.
#pragma once

#include "runtime/syntax/slips.h"
#include "runtime/syntax/spelling.h"
#include "spec/scala40/types.h"

// The Grammar's `slips` and `hint`.
extern const Slip SCALA_SLIPS[];
const char *scala_hint(Parser *p, const Token *first, const Token *unexpected);

extern const ForeignWords SCALA_FOREIGN_WORDS[];

// For an argument that a `write` built-in cannot take: the one that can. It may be null.
const char *scala_advice_on_writing(const ScalaType *found);

// For a value of one type where the other is needed. It may be null.
const char *scala_advice_on_types(const ScalaType *found, const ScalaType *wanted);
