// instances.c: which copies of which functions a program needs, and what their types become.

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/lower/lower.h"
#include "spec/tinyrust/lower/lowerer.h"
#include "spec/tinyrust/names/items.h"

enum { MOST_INSTANCES = 50000 };

static const Ty *instantiated(Lowering *all, const Ty *type, const Ty *const *arguments) {
  return solver_normalise(&all->solver, ty_substitute(all->arena, type, arguments));
}

const Ty *concrete(const Lowerer *l, const Ty *type) {
  return instantiated(l->all, type, l->arguments);
}

Instance find_implementation(Lowering *all, Instance instance) {
  const Item *member = instance.item;
  if (!member->parent || member->parent->kind != ITEM_TRAIT) return instance;
  Instance impl =
      solver_select(&all->solver, trait_of_member(all->arena, member, instance.arguments)).impl;
  Item *own = item_member(impl.item, member->name);
  if (!own) return instance; // the trait has a body for it

  // The impl's arguments, and then the member's own types. Lifetimes no longer matter.
  const Ty **arguments = fresh_arguments(&all->solver, item_signature(all->crate, own), false);
  uint32_t next = member->parent->generics.count;
  VEC_EACH (i, own->generics) {
    if (ty_is_lifetime(own->generics.items[i])) continue;
    bool is_impls = i < impl.item->generics.count;
    while (!is_impls && ty_is_lifetime(instance.arguments[next])) next++;
    arguments[i] =
        is_impls ? ty_resolve(all->arena, impl.arguments[i]) : instance.arguments[next++];
  }
  return (Instance){own, arguments};
}

// `max<i32>`, `Range<u8>::has_next`, `String::eq<str>`
static Name instance_name(Lowering *all, Instance instance) {
  const Item *item = instance.item;
  const Item *owner = item->parent && item->parent->kind != ITEM_MODULE ? item->parent : NULL;
  const Ty *trait =
      owner && owner->trait ? instantiated(all, owner->trait, instance.arguments) : NULL;
  Buffer name = {.arena = all->arena};
  if (owner)
    buffer_printf(&name, "%s::",
                  ty_text(all->arena, trait ? trait->arguments[0]
                                            : instantiated(all, owner->type, instance.arguments)));
  buffer_put(&name, item->name);
  Tys extra = {0};
  for (uint32_t i = 1; trait && i < trait->count; i++)
    VEC_PUSH(all->arena, extra, trait->arguments[i]);
  for (uint32_t i = owner ? owner->generics.count : 0; i < item->generics.count; i++)
    if (!ty_is_lifetime(instance.arguments[i])) VEC_PUSH(all->arena, extra, instance.arguments[i]);
  VEC_EACH (i, extra)
    buffer_printf(&name, "%s%s", i ? ", " : "<", ty_text(all->arena, extra.items[i]));
  if (extra.count) buffer_put(&name, ">");
  return crate_name(all->crate, buffer_text(&name).data);
}

// Unlike a type's text, this tells apart two items of one name.
static void add_identity(Buffer *out, const Ty *type) {
  if (ty_is_lifetime(type)) type = ERASED_REGION;
  uintptr_t head[] = {type->kind << 16 | type->scalar << 8 | type->is_mutable, type->index,
                      type->count, (uintptr_t)type->item};
  buffer_add(out, (Str){(const char *)head, sizeof head});
  for (uint32_t i = 0; i < type->count; i++) add_identity(out, type->arguments[i]);
}

const void *key_for(Lowering *all, const void *what, const Ty *const *types, uint32_t count) {
  Buffer key = {.arena = all->arena};
  buffer_add(&key, (Str){(const char *)&what, sizeof what});
  for (uint32_t i = 0; i < count; i++) add_identity(&key, types[i]);
  return names_intern(&all->crate->compilation->names, buffer_text(&key));
}

Function *function_for(Lowering *all, Instance instance) {
  Item *item = instance.item;
  const void *key = key_for(all, item, instance.arguments, item->generics.count);
  Function *function = map_get(&all->functions, key);
  if (function) return function;
  if (all->jobs.count > MOST_INSTANCES + all->crate->bodies.count)
    guard_give_up(all->arena->guard, "this many copies of generic functions");

  const Body *body = finished_body(all->crate, item);
  Name name = instance_name(all, instance);
  function =
      program_add_function(all->program, name, item->span,
                           core_type(all, instantiated(all, item->type, instance.arguments)));
  function->parameter_count = item->parameters.count;
  map_put(all->arena, &all->functions, key, function);
  all->crate->uses_failed_constant |= !body; // only a constant is lowered before all is checked
  if (!body) return function;
  function->label_count = body->label_count;
  VEC_EACH (i, item->parameters) {
    const Local *parameter = body->locals.items[i];
    const Ty *type = instantiated(all, parameter->type, instance.arguments);
    Name shown = body->closure && !i ? "captures" : parameter->name;
    program_add_local(all->program, function, shown, parameter->span, core_type(all, type))
        ->borrows_mutably = type->kind == TY_REFERENCE && type->is_mutable;
  }
  VEC_PUSH(all->arena, all->jobs, (Job){instance, function});
  return function;
}

Lowerer start_function(Lowering *all, Name name, const Type *result) {
  return (Lowerer){
      .all = all,
      .arena = all->arena,
      .b = {all->program, program_add_function(all->program, name, NO_SPAN, result), NO_SPAN}};
}

Lowering lowering_start(Crate *crate, Program *program) {
  return (Lowering){.crate = crate,
                    .arena = crate->arena,
                    .program = program,
                    .solver = {crate, crate->arena, .reveals = true}};
}

void lowering_finish(Lowering *all) {
  VEC_EACH (i, all->jobs) lower_function(all, all->jobs.items[i]);
  initialise_statics(all);
}

bool has_type_parameter(const Item *item) {
  VEC_EACH (i, item->generics) {
    if (!ty_is_lifetime(item->generics.items[i])) return true;
  }
  return false;
}

void lower_crate(Crate *crate, Program *program) {
  program->has_exclusive_borrows = true;
  program->is_borrow_checked = !crate->compilation->forgiven;
  VEC_EACH (i, crate->items)
    program->has_destructors |=
        crate->items.items[i]->adt && crate->items.items[i]->adt->destructor;
  Lowering all = lowering_start(crate, program);
  VEC_EACH (i, crate->bodies) {
    Item *item = crate->bodies.items[i];
    if (item->kind != ITEM_FUNCTION || has_type_parameter(item)) continue;
    Function *function =
        function_for(&all, (Instance){item, fresh_arguments(&all.solver, item, false)});
    if (item == crate->main) program->entry = entry_for_main(&all, function);
  }
  if (!crate->main) add_entries_without_main(&all);
  lowering_finish(&all);
}
