// format.c: `println!` and its relatives, as a row of built-ins. All the arguments are evaluated
// before anything is written.

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/lower/lowerer.h"
#include "spec/tinyrust/syntax/template.h"

// An argument: the place that it borrows.
typedef struct {
  Node *place;
  const Ty *type;
} Formatted;

static void add_builtin(Lowerer *l, Nodes *steps, Builtin builtin, Node *first, Node *second) {
  add_step(&l->b, steps, build_builtin(&l->b, builtin, (Node *[]){first, second}));
}

// Being borrowed, the place keeps its value until it is written. But the way to it may change.
static Formatted lower_argument(Lowerer *l, const Node *borrow, bool is_last, Nodes *steps) {
  const Ty *type = concrete(l, ty_of(borrow->child[0]));
  Node *place = lower_place(l, borrow->child[0], steps);
  if (is_simple_place(place, !is_last)) return (Formatted){place, type};
  Node *reference = set_aside(&l->b, steps, lower_borrow(l, place, type, false));
  return (Formatted){
      ty_is_unsized(type) ? reference : build_deref(&l->b, build_copy(&l->b, reference)), type};
}

static void add_count(Lowerer *l, Nodes *steps, Builtin builtin, Count count,
                      const Formatted *arguments) {
  if (count.kind == COUNT_NONE) return;
  Node *value = count.kind == COUNT_LITERAL ? build_integer(&l->b, TYPE_USIZE, (int64_t)count.value)
                                            : build_copy(&l->b, arguments[count.value].place);
  while (value->type->kind == TYPE_POINTER) value = build_copy(&l->b, build_deref(&l->b, value));
  add_builtin(l, steps, builtin, value, NULL);
}

// Only a program's own Display can tell the two methods apart.
static const char *writing_method(Crate *crate, const Piece *piece, Destination destination) {
  bool is_captured = destination != TO_STDOUT && name_is(piece->trait, "Display") &&
                     library_item(crate, "WrittenDisplay")->impls.count;
  return is_captured ? "fmt_captured" : "fmt";
}

static void add_placeholder(Lowerer *l, Nodes *steps, const Piece *piece, Destination destination,
                            const Formatted *arguments) {
  uint32_t plain_count = steps->count;
  if (piece->align)
    add_builtin(l, steps, BUILTIN_format_align, build_integer(&l->b, TYPE_CHAR, piece->fill),
                build_integer(&l->b, TYPE_CHAR, (Byte)piece->align));
  for (const char *flag = piece->flags; *flag; flag++)
    add_builtin(l, steps, BUILTIN_format_flag, build_integer(&l->b, TYPE_CHAR, (Byte)*flag), NULL);
  add_count(l, steps, BUILTIN_format_width, piece->width, arguments);
  add_count(l, steps, BUILTIN_format_precision, piece->precision, arguments);
  bool has_format = steps->count > plain_count;

  Formatted argument = arguments[piece->argument];
  Instance method = {library_member(l->all->crate, piece->trait,
                                    writing_method(l->all->crate, piece, destination)),
                     (const Ty *[]){argument.type, ERASED_REGION}};
  add_step(&l->b, steps,
           lower_call(l, method, core_type(l->all, UNIT_TY),
                      (Node *[]){lower_borrow(l, argument.place, argument.type, false)}));
  if (has_format) add_builtin(l, steps, BUILTIN_format_reset, NULL, NULL);
}

Node *lower_format(Lowerer *l, const Node *format) {
  static const Builtin endings[] = {[TO_STDERR] = BUILTIN_capture_to_stderr,
                                    [TO_STRING] = BUILTIN_capture_end,
                                    [TO_PANIC] = BUILTIN_panic_captured};
  const Template *template = format->note;
  if (template->destination == TO_PANIC && !format->count) {
    Str message = template->pieces.count ? template->pieces.items[0].text : str_of("");
    return build_builtin(&l->b, BUILTIN_panic, (Node *[]){build_text(&l->b, message)});
  }

  Nodes steps = {0};
  Formatted *arguments = NEW_ARRAY(l->arena, Formatted, format->count);
  for (uint32_t i = 0; i < format->count; i++)
    arguments[i] = lower_argument(l, format->child[i], i + 1 == format->count, &steps);
  if (template->destination != TO_STDOUT) add_builtin(l, &steps, BUILTIN_capture_begin, NULL, NULL);
  VEC_EACH (i, template->pieces) {
    const Piece *piece = &template->pieces.items[i];
    if (piece->trait)
      add_placeholder(l, &steps, piece, template->destination, arguments);
    else
      add_builtin(l, &steps, BUILTIN_write_text, build_text(&l->b, piece->text), NULL);
  }
  if (template->destination != TO_STDOUT)
    return after_steps(&l->b, &steps, build_builtin(&l->b, endings[template->destination], NULL));
  Node *last = steps.count ? VEC_POP(steps) : build_unit(&l->b);
  return after_steps(&l->b, &steps, last);
}
