// reach.c: how far each variable reaches: into which nested functions, and whether into a pointer.
//
// A nested function gets the addresses of the outer variables that it uses as extra arguments
// ("lambda lifting"), so its callers must have them too. Each call then sees the variables of the
// call that encloses it, just as with static links.

#include "spec/scala40/symbols.h"

bool scala_capture(Arena *arena, Symbol *function, Symbol *variable) {
  if (!variable->owner || variable->owner == function || map_get(&function->is_captured, variable))
    return false;
  map_put(arena, &function->is_captured, variable, variable);
  VEC_PUSH(arena, function->captures, variable);
  return true;
}

static void pass_to_callers(Arena *arena, const Symbol *function, Symbol *variable) {
  guard_check_stack(arena->guard);
  VEC_EACH (i, function->callers) {
    if (scala_capture(arena, function->callers.items[i], variable))
      pass_to_callers(arena, function->callers.items[i], variable);
  }
}

static void pass_to_referents(Arena *arena, const Symbol *parameter) {
  guard_check_stack(arena->guard);
  VEC_EACH (i, parameter->referents) {
    Symbol *referent = parameter->referents.items[i];
    if (referent->is_pointed_to) continue;
    referent->is_pointed_to = true;
    pass_to_referents(arena, referent);
  }
}

void scala_spread_reach(Arena *arena, const Analysis *analysis) {
  VEC_EACH (i, analysis->functions) {
    const Symbol *function = analysis->functions.items[i];
    VEC_EACH (at, function->captures)
      pass_to_callers(arena, function, function->captures.items[at]);
    VEC_EACH (at, function->parameters) {
      if (function->parameters.items[at]->is_pointed_to)
        pass_to_referents(arena, function->parameters.items[at]);
    }
  }
}
