#include "runtime/machine/builtins.h"

BuiltinFunction *const BUILTIN_FUNCTIONS[BUILTIN_COUNT] = {
#define BUILTIN(name, signature) builtin_##name,
#include "runtime/ast/builtins.def"
#undef BUILTIN
};

DEFINE_BUILTIN(free) {
  heap_free(&run->heap, scalar_of(arguments[0]).address);
  return true;
}
