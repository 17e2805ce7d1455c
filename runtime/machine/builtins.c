#include "runtime/machine/builtins.h"

BuiltinFunction *const BUILTIN_FUNCTIONS[BUILTIN_COUNT] = {
#define BUILTIN(name, signature) builtin_##name,
#include "runtime/ast/builtins.def"
#undef BUILTIN
};
