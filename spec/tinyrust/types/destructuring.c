// destructuring.c: `(a, b) = v` is `{ let (x, y) = v; a = x; b = y; }`.

#include "spec/tinyrust/types/checker.h"

bool is_destructuring(const Node *target) {
  const Node *path = target->kind == S_CALL ? target->child[0] : target;
  const Item *item = path->kind == S_PATH ? node_last(path)->note : NULL;
  return target->kind == S_TUPLE || target->kind == S_ARRAY || target->kind == S_WILDCARD ||
         (target->kind == S_STRUCT_LITERAL && !target->child[2]) ||
         (item && item->form == (path == target ? FORM_UNIT : FORM_TUPLE));
}

// Returns the pattern for a target, and adds to `block` the assignments from its variables.
static Node *pattern_for(Checker *c, Node *target, Node *block) {
  guard_check_stack(c->arena->guard);
  if (is_destructuring(target)) {
    bool has_path = target->kind == S_CALL || target->kind == S_STRUCT_LITERAL;
    const Node *parts = has_path ? target->child[1] : target;
    bool allows_rest = target->kind != S_STRUCT_LITERAL;
    for (uint32_t i = 0; target->kind != S_PATH && i < parts->count; i++) {
      Node **part =
          parts->child[i]->kind == S_MEMBER ? &parts->child[i]->child[1] : &parts->child[i];
      if (allows_rest && (*part)->kind == S_RANGE && !(*part)->child[0] && !(*part)->child[1]) {
        *part = node_leaf(c->arena, S_REST, (*part)->span);
        allows_rest = false;
      } else {
        *part = pattern_for(c, *part, block);
      }
    }
    return target;
  }
  Node *binding = node_leaf(c->arena, S_BINDING, target->span);
  Node *use = node_leaf(c->arena, S_LOCAL, target->span);
  binding->note = use->note = body_add_local(c->arena, c->innermost, NULL, target->span);
  Node *statement = NODE_OF(c->arena, S_STATEMENT, target->span,
                            NODE_OF(c->arena, S_ASSIGN, target->span, target, use));
  node_append(c->arena, block, flagged(statement, HAS_SEMICOLON));
  return binding;
}

void desugar_destructuring(Checker *c, Node *assignment) {
  Node *let = NODE_OF(c->arena, S_LET, assignment->span, NULL, NULL, assignment->child[1], NULL);
  Node *block = NODE_OF(c->arena, S_BLOCK, assignment->span, let);
  let->child[0] = pattern_for(c, assignment->child[0], block);
  *assignment = *block;
}
