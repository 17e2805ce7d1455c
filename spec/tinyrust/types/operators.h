// operators.h: which trait of the library stands behind an operator whose operands are no scalars.
#pragma once

#include "spec/tinyrust/syntax/sugar.h"

typedef struct {
  const char *trait, *method; // null if no type has one
} OperatorTrait;

// Of an S_BINARY or S_UPDATE node.
OperatorTrait operator_trait(const Node *node);
