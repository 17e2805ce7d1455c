#include "spec/tinyrust-plus/classes.h"

Slot *plus_find_attribute(const Class *class, Name name) {
  Slot *found = NULL;
  for (; class && !found; class = class->parent) found = map_get(&class->attributes.by_name, name);
  return found;
}

Method *plus_find_method(const Class *class, Name name) {
  Method *found = NULL;
  for (; class && !found; class = class->parent) found = map_get(&class->methods_by_name, name);
  return found;
}

bool plus_fits(const Classes *all, const Class *given, const Class *expected) {
  if (given == all->error || expected == all->error) return true;
  if (given == all->nothing) return false;
  if (given == all->nil) return expected->sort != SORT_PRIMITIVE;
  if (expected == all->object || (given->lacks_ancestor && expected->sort == SORT_CLASS))
    return true;
  if (expected == all->any_array) return given->sort == SORT_ARRAY;
  while (given && given != expected) given = given->parent;
  return given != NULL;
}

void plus_add_slot(Arena *arena, Slots *slots, Slot slot) {
  VEC_PUSH(arena, slots->list, arena_copy(arena, &slot, sizeof slot));
  if (!map_get(&slots->by_name, slot.name))
    map_put(arena, &slots->by_name, slot.name, VEC_LAST(slots->list));
}

void plus_add_method(Arena *arena, Class *class, Method *method) {
  VEC_PUSH(arena, class->methods, method);
  map_put(arena, &class->methods_by_name, method->name, method);
}
