// template.h: format strings, such as "{name:>8.2} of {}", taken apart.
#pragma once

#include "runtime/plugin/frontend.h"
#include "spec/tinyrust/syntax/sugar.h"

// A width or a precision.
typedef struct {
  enum { COUNT_NONE, COUNT_LITERAL, COUNT_ARGUMENT } kind;
  uint32_t value; // the number itself, or the index of the argument
} Count;

// Some literal text, or one `{...}`.
typedef struct {
  Str text;
  const char *trait; // "Display", "Debug", "LowerHex", ...; null for literal text
  uint32_t argument;
  uint32_t fill;
  char align;
  char flags[sizeof "+#0x"]; // as the built-in format_flag takes them
  Count width, precision;
} Piece;

typedef enum { TO_STDOUT, TO_STDERR, TO_STRING, TO_PANIC } Destination;

typedef struct {
  Destination destination;
  VEC(Piece) pieces;
} Template;

// Adds the pieces of `arguments[0]`, which the others fill, to an S_FORMAT node. Each argument
// becomes a child, borrowed, as does each variable that the text names. False after an error.
bool template_add(Compilation *c, Node *format, Node *const *arguments, uint32_t count);

void template_add_text(Arena *arena, Node *format, const char *text);

// Adds `{:?}`, with its argument.
void template_add_debug(Arena *arena, Node *format, Node *argument);
