// declarations.c: builds the symbol table, and applies the rules on declarations.
//
// All the classes are named first, since each may be used before its declaration. Then each gets
// its members, after its parent has.

#include "spec/tinyrust-plus/advice.h"

Class *plus_named_type(Classes *all, const Node *type) {
  if (!type) return all->nothing;
  if (type->kind == S_ARRAY_TYPE) return plus_named_type(all, type->child[0])->array;
  Class *class = map_get(&all->by_name, type->as.name);
  if (!class)
    plus_advise_on_class(all, type->as.name,
                         PLUS_ERROR(all, type, "there is no class `%s`", type->as.name));
  return class ? class : all->error;
}

static void report_duplicate(Classes *all, const char *what, const Node *name, Span first) {
  add_label(PLUS_ERROR(all, name, "%s `%s` is already declared", what, name->as.name), first,
            "first declared here");
}

// ---- Members

static void declare_attributes(Classes *all, Class *class, const Node *declaration) {
  const Class *type = plus_named_type(all, declaration->child[0]);
  EACH_CHILD (name, declaration->child[1]) {
    const Slot *namesake = plus_find_attribute(class, name->as.name);
    if (namesake && namesake->owner == class)
      report_duplicate(all, "attribute", name, namesake->span);
    else if (namesake)
      add_label(PLUS_ERROR(all, name, "attribute `%s` cannot be redefined", name->as.name),
                namesake->span, "`%s` declares it here", namesake->owner->name);
    plus_add_slot(all->arena, &class->attributes,
                  (Slot){name->as.name, name->span, type, class, declaration->flags & IS_PUBLIC,
                         class->attribute_count++});
  }
}

static void declare_variables(Classes *all, Method *method, const Node *declarations) {
  EACH_CHILD (declaration, declarations) {
    const Class *type = plus_named_type(all, declaration->child[0]);
    EACH_CHILD (name, declaration->child[1]) {
      const Slot *namesake = map_get(&method->variables.by_name, name->as.name);
      if (namesake) report_duplicate(all, "variable", name, namesake->span);
      plus_add_slot(all->arena, &method->variables, (Slot){name->as.name, name->span, type});
    }
  }
}

static Method *new_method(Classes *all, const Class *owner, Node *syntax) {
  Method *method = NEW(all->arena, Method);
  *method = (Method){.name = syntax->child[0]->as.name,
                     .span = syntax->child[0]->span,
                     .owner = owner,
                     .result = plus_named_type(all, syntax->child[2]),
                     .is_static = !owner || (syntax->flags & IS_STATIC),
                     .syntax = syntax};
  declare_variables(all, method, syntax->child[1]);
  method->parameter_count = method->variables.list.count;
  declare_variables(all, method, syntax->child[3]->child[0]);
  return syntax->note = method;
}

static bool differ(const Classes *all, const Class *a, const Class *b) {
  return a != b && a != all->error && b != all->error;
}

// Null if the method may override the inherited one.
static const char *fault_of_override(const Classes *all, const Method *method, const Method *old) {
  if (old->is_static) return "a static method cannot be overridden";
  if (method->is_static) return "a static method cannot override";
  if (method->parameter_count != old->parameter_count) return "the number of parameters differs";
  for (uint32_t i = 0; i < old->parameter_count; i++) {
    const Slot *parameter = method->variables.list.items[i];
    const Class *wanted = old->variables.list.items[i]->type;
    if (differ(all, parameter->type, wanted))
      return arena_format(all->arena, "`%s` must be of type `%s`", parameter->name, wanted->name);
  }
  if (differ(all, method->result, old->result))
    return arena_format(all->arena, "the result must be of type `%s`", old->result->name);
  return NULL;
}

static void declare_method(Classes *all, Class *class, Node *syntax) {
  Method *method = new_method(all, class, syntax);
  const Method *old = plus_find_method(class, method->name);
  if (old && old->owner == class) {
    report_duplicate(all, "method", syntax->child[0], old->span);
    return;
  }
  plus_add_method(all->arena, class, method);
  const char *fault = old ? fault_of_override(all, method, old) : NULL;
  if (fault) {
    add_label(PLUS_ERROR(all, method, "`%s` cannot override `%s.%s`: %s", method->name,
                         old->owner->name, old->name, fault),
              old->span, "the inherited method");
  } else if (old) {
    method->index = old->index;
    if (old->index < class->table.count) class->table.items[old->index] = method;
  } else if (!method->is_static) {
    method->index = class->table.count;
    VEC_PUSH(all->arena, class->table, method);
  }
}

static void declare_create(Classes *all, Class *class, Node *syntax) {
  Method *create = new_method(all, class, syntax);
  if (class->create)
    report_duplicate(all, "constructor", syntax->child[0], class->create->span);
  else
    class->create = create;
}

// ---- Classes

static void declare_members(Classes *all, Class *class);

// One that cannot be its parent is reported, and is then the error type.
static Class *find_parent(Classes *all, const Class *class) {
  const Node *written = class->syntax->child[1];
  Class *parent = written ? plus_named_type(all, written) : all->object;
  if (!written || parent == all->error) return parent;
  if (parent->sort != SORT_CLASS) {
    PLUS_ERROR(all, written, "a class cannot inherit from `%s`", parent->name);
  } else if (parent->state == IN_PROGRESS) {
    add_label(PLUS_ERROR(all, written, "`%s` inherits from itself", class->name), parent->span,
              "the cycle starts here");
  } else {
    declare_members(all, parent);
    return parent;
  }
  return all->error;
}

static void declare_members(Classes *all, Class *class) {
  guard_check_stack(all->arena->guard);
  if (class->state == DECLARED) return;
  class->state = IN_PROGRESS;
  Class *parent = class->parent = find_parent(all, class);
  class->lacks_ancestor = parent->lacks_ancestor;
  class->attribute_count = parent->attribute_count;
  VEC_EACH (i, parent->table) VEC_PUSH(all->arena, class->table, parent->table.items[i]);
  EACH_CHILD (member, class->syntax->child[2]) {
    if (member->kind == S_DECLARATION)
      declare_attributes(all, class, member);
    else if (member->kind == S_METHOD)
      declare_method(all, class, member);
    else
      declare_create(all, class, member);
  }
  class->state = DECLARED;
}

// Of two classes of one name, the name means the first. The second is still checked.
static void name_class(Classes *all, Node *syntax) {
  const Node *name = syntax->child[0];
  Class *class = NEW(all->arena, Class);
  *class = (Class){.name = name->as.name, .span = name->span, .syntax = syntax};
  VEC_PUSH(all->arena, all->list, class);
  const Class *namesake = map_get(&all->by_name, class->name);
  if (!namesake)
    map_put(all->arena, &all->by_name, class->name, class);
  else if (namesake->syntax)
    report_duplicate(all, "class", name, namesake->span);
  else
    PLUS_ERROR(all, name, "the predefined class `%s` cannot be redefined", class->name);
}

void plus_declare(Classes *all, const Node *program) {
  EACH_CHILD (class, program->child[0]) name_class(all, class);
  VEC_EACH (i, all->list) declare_members(all, all->list.items[i]);
  EACH_CHILD (class, program->child[0]) {
    EACH_CHILD (member, class->child[2]) {
      if (member->kind != S_DECLARATION) VEC_PUSH(all->arena, all->bodies, member->note);
    }
  }
  Method *main = new_method(all, NULL, program->child[1]);
  VEC_PUSH(all->arena, all->bodies, main);
}
