#include "spec/tinyrust/syntax/macros.h"

#include "spec/tinyrust/names/spelling.h"
#include "spec/tinyrust/syntax/template.h"
#include "spec/tinyrust/types/ty.h"

typedef struct Macro Macro;

typedef struct {
  Compilation *c;
  const Node *call;
  const Macro *macro;
} Expansion;

struct Macro {
  const char *name;
  Node *(*expand)(const Expansion *x); // null after an error
  uint32_t required;                   // arguments
  Destination destination;
  const char *text; // for a print, its ending; for a panic, its beginning; else an operator
};

#define MAKE(x, kind, ...) NODE_OF((x)->c->arena, kind, (x)->call->span, __VA_ARGS__)

static Node *named_leaf(Maker m, unsigned kind, const char *name) {
  Node *node = node_leaf(m.arena, kind, m.span);
  node->as.name = names_intern(m.names, str_of(name));
  return node;
}

Node *library_call(Maker m, const char *name, Node *argument) {
  Node *path =
      NODE_OF(m.arena, S_PATH, m.span, flagged(named_leaf(m, S_SEGMENT, name), IS_IMPLICIT));
  return NODE_OF(m.arena, S_CALL, m.span, path,
                 node_new(m.arena, S_LIST, m.span, &argument, argument != NULL));
}

Node *hidden_binding(Maker m, const char *name) {
  return flagged(named_leaf(m, S_BINDING, name), IS_IMPLICIT);
}

Node *hidden_variable(Maker m, const char *name) {
  return NODE_OF(m.arena, S_PATH, m.span, named_leaf(m, S_SEGMENT, name));
}

static Maker maker_at(const Expansion *x, const Node *node) {
  return (Maker){x->c->arena, &x->c->names, node->span};
}

static Node *start_format(const Expansion *x, const char *text) {
  Template *template = NEW(x->c->arena, Template);
  template->destination = x->macro->destination;
  Node *format = node_leaf(x->c->arena, S_FORMAT, x->call->span);
  format->note = template;
  template_add_text(x->c->arena, format, text);
  return format;
}

// Adds the message that the call's arguments from `first` on make, if there are any.
static Node *add_message(const Expansion *x, Node *format, const char *separator, uint32_t first) {
  if (x->call->count <= first) return format;
  template_add_text(x->c->arena, format, separator);
  return template_add(x->c, format, x->call->child + first, x->call->count - first) ? format : NULL;
}

static Node *expand_print(const Expansion *x) {
  Node *format = add_message(x, start_format(x, ""), "", 0);
  if (format) template_add_text(x->c->arena, format, x->macro->text);
  return format;
}

// target.write_fmt(format!(...))
static Node *expand_write(const Expansion *x) {
  Node *format = add_message(x, start_format(x, ""), "", 1);
  if (!format) return NULL;
  template_add_text(x->c->arena, format, x->macro->text);
  Node *target = x->call->child[0];
  return MAKE(x, S_METHOD_CALL, target, named_leaf(maker_at(x, target), S_SEGMENT, "write_fmt"),
              MAKE(x, S_LIST, format));
}

static Node *expand_panic(const Expansion *x) {
  return add_message(x, start_format(x, x->call->count ? "" : x->macro->text), "", 0);
}

static Node *expand_prefixed_panic(const Expansion *x) {
  return add_message(x, start_format(x, x->macro->text), ": ", 0);
}

// if !condition { panic } else {}. The `!` is what lets the condition be a `&bool`.
static Node *unless(const Expansion *x, Node *condition, Node *panic) {
  Node *fails = MAKE(x, S_UNARY, condition);
  fails->as.op = OP_NOT;
  return MAKE(x, S_IF, fails, panic, node_leaf(x->c->arena, S_BLOCK, x->call->span));
}

static Node *expand_assert(const Expansion *x) {
  Node *condition = x->call->child[0];
  const char *text = "";
  if (x->call->count == 1 && span_is_visible(condition->span))
    text = arena_format(x->c->arena, "assertion failed: %.*s",
                        STR_ARG(source_text(x->c->source, condition->span)));
  Node *panic = add_message(x, start_format(x, text), "", 1);
  return panic ? unless(x, condition, panic) : NULL;
}

static const char *const SIDES[] = {"left side", "right side"};

static Node *side_value(const Expansion *x, uint32_t side) {
  Node *name = hidden_variable(maker_at(x, x->call->child[side]), SIDES[side]);
  return NODE_OF(x->c->arena, S_DEREF, name->span, name);
}

// with left = &a, right = &b: unless *left == *right, panic
static Node *expand_comparison(const Expansion *x) {
  Arena *arena = x->c->arena;
  const char *text = arena_format(arena, "assertion `left %s right` failed", x->macro->text);
  Node *panic = add_message(x, start_format(x, text), ": ", 2);
  if (!panic) return NULL;
  for (uint32_t side = 0; side < 2; side++) {
    template_add_text(arena, panic, side ? "\n right: " : "\n  left: ");
    template_add_debug(arena, panic, side_value(x, side));
  }
  Node *test = MAKE(x, S_BINARY, side_value(x, 0), side_value(x, 1),
                    node_leaf(arena, S_NAME, x->call->span));
  test->as.op = x->macro->text[0] == '=' ? OP_EQUAL : OP_NOT_EQUAL;
  Node *body = unless(x, test, panic);
  for (uint32_t side = 2; side-- > 0;) {
    Node *borrow = NODE_OF(arena, S_BORROW, x->call->child[side]->span, x->call->child[side]);
    borrow->flags = IS_IMPLICIT;
    body = MAKE(x, S_WITH, hidden_binding(maker_at(x, borrow), SIDES[side]), borrow, body);
  }
  return body;
}

// `vec_of([a, b])`, `vec_repeating(a, n)`, or `vec_empty()`, which a constant may call.
static Node *expand_vec(const Expansion *x) {
  const Node *call = x->call;
  if (!call->count) return library_call(maker_at(x, call), "vec_empty", NULL);
  if (!(call->flags & HAS_SEMICOLON))
    return library_call(maker_at(x, call), "vec_of",
                        node_new(x->c->arena, S_ARRAY, call->span, call->child, call->count));
  Node *repeating = library_call(maker_at(x, call), "vec_repeating", call->child[0]);
  node_append(x->c->arena, repeating->child[1], call->child[1]);
  return repeating;
}

// with it = value: { eprintln!("[FILE:LINE:COLUMN] value = {it:#?}"); it }
static Node *show_and_give(const Expansion *x, const char *place, Node *value) {
  Arena *arena = x->c->arena;
  Maker m = maker_at(x, value);
  Node *format = start_format(
      x, arena_format(arena, "%s %.*s = ", place, STR_ARG(source_text(x->c->source, value->span))));
  template_add_debug(arena, format, hidden_variable(m, "shown value"));
  VEC_LAST(((Template *)format->note)->pieces).flags[0] = '#';
  template_add_text(arena, format, "\n");
  Node *block = MAKE(x, S_BLOCK, flagged(MAKE(x, S_STATEMENT, format), HAS_SEMICOLON),
                     MAKE(x, S_STATEMENT, hidden_variable(m, "shown value")));
  return MAKE(x, S_WITH, hidden_binding(m, "shown value"), value, block);
}

static Node *expand_dbg(const Expansion *x) {
  Arena *arena = x->c->arena;
  Position at = source_position(x->c->source, x->call->span.start);
  const char *place = arena_format(arena, "[%s:%u:%u]", x->c->source->name, at.line, at.column);
  if (!x->call->count) return start_format(x, arena_format(arena, "%s\n", place));
  Node *values = node_leaf(arena, S_TUPLE, x->call->span);
  EACH_CHILD (value, x->call) node_append(arena, values, show_and_give(x, place, value));
  return values->count == 1 ? values->child[0] : values;
}

// A release build leaves a debug assertion out, so nothing may rely on what it does: it stands in
// an `if true`.
static Node *if_debugging(const Expansion *x, Node *assertion) {
  Node *is_debugging = node_leaf(x->c->arena, S_CONSTANT, x->call->span);
  is_debugging->as.scalar.bits = true;
  is_debugging->source_type = ty_scalar(TYPE_BOOL);
  return MAKE(x, S_IF, is_debugging, assertion, NULL);
}

static const Macro MACROS[] = {
    {"print", expand_print, 1, TO_STDOUT, ""},
    {"println", expand_print, 0, TO_STDOUT, "\n"},
    {"eprint", expand_print, 1, TO_STDERR, ""},
    {"eprintln", expand_print, 0, TO_STDERR, "\n"},
    {"format", expand_print, 1, TO_STRING, ""},
    {"write", expand_write, 2, TO_STRING, ""},
    {"writeln", expand_write, 1, TO_STRING, "\n"},
    {"dbg", expand_dbg, 0, TO_STDERR, NULL},
    {"vec", expand_vec, 0, TO_STRING, NULL},
    {"panic", expand_panic, 0, TO_PANIC, "explicit panic"},
    {"unreachable", expand_prefixed_panic, 0, TO_PANIC, "internal error: entered unreachable code"},
    {"unimplemented", expand_prefixed_panic, 0, TO_PANIC, "not implemented"},
    {"todo", expand_prefixed_panic, 0, TO_PANIC, "not yet implemented"},
    {"assert", expand_assert, 1, TO_PANIC, NULL},
    {"assert_eq", expand_comparison, 2, TO_PANIC, "=="},
    {"assert_ne", expand_comparison, 2, TO_PANIC, "!="},
    {"debug_assert", expand_assert, 1, TO_PANIC, NULL},
    {"debug_assert_eq", expand_comparison, 2, TO_PANIC, "=="},
    {"debug_assert_ne", expand_comparison, 2, TO_PANIC, "!="},
};

static const Macro *find_macro(Str name) {
  for (size_t i = 0; i < COUNT_OF(MACROS); i++)
    if (str_is(name, MACROS[i].name)) return &MACROS[i];
  return NULL;
}

bool macro_exists(Str name) {
  return find_macro(name) != NULL;
}

static void report_unknown_macro(Compilation *c, const Node *call) {
  Spelling spelling = {.written = call->as.name};
  for (size_t i = 0; i < COUNT_OF(MACROS); i++) spelling_consider(&spelling, MACROS[i].name);
  spelling_advise(&spelling, report_error(&c->diagnostics, NULL, call->span,
                                          "cannot find macro `%s` in this scope", call->as.name));
}

Node *macro_expand(Compilation *c, const Node *call) {
  Expansion x = {c, call, find_macro(str_of(call->as.name))};
  Node *expansion = NULL;
  if (!x.macro)
    report_unknown_macro(c, call);
  else if ((call->flags & HAS_SEMICOLON) && x.macro->expand != expand_vec)
    report_error(&c->diagnostics, NULL, span_after(call->child[0]->span),
                 "expected `,`, found `;`");
  else if (call->count < x.macro->required)
    report_error(&c->diagnostics, NULL, call->span, "`%s!` needs at least %s", call->as.name,
                 x.macro->required == 1 ? "one argument" : "two arguments");
  else
    expansion = x.macro->expand(&x);
  if (expansion && str_starts_with(str_of(x.macro->name), "debug_"))
    expansion = if_debugging(&x, expansion);
  return expansion ? expansion : node_leaf(c->arena, S_ERROR, call->span);
}
