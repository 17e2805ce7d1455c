// statics.c: each static that a program uses is one global, which gets its value as the program
// starts.

#include "spec/tinyrust/lower/lowerer.h"

Node *static_place(Lowerer *l, const Node *name) {
  const Item *item = named_static(name);
  const Node *assignment = map_get(&l->all->statics, item);
  if (!assignment) {
    Builder b = {l->all->program, .span = item->span};
    Node *value = lower_value(l, name);
    value->span = item->span;
    Variable *global = program_add_global(b.program, item->name, item->span, value->type);
    assignment = build_assign(&b, build_variable(&b, global), value);
    map_put(l->arena, &l->all->statics, item, (void *)assignment);
  }
  return build_variable(&l->b, assignment->child[0]->as.variable);
}

void initialise_statics(Lowering *all) {
  if (!all->statics.count) return;
  Function *entry = all->program->entry;
  Builder b = {all->program, entry, entry->body->span};
  Nodes steps = {0};
  VEC_EACH (i, all->crate->statics) {
    Node *assignment = map_get(&all->statics, all->crate->statics.items[i]);
    if (assignment) add_step(&b, &steps, assignment);
  }
  entry->body = after_steps(&b, &steps, entry->body);
}
