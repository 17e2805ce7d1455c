// meta.h: the inside of an attribute, which is `name`, `name = "text"` or `name(inside, ...)`.
#pragma once

#include "spec/tinyrust/crate.h"

typedef enum { META_NAME = 1, META_TEXT = 2, META_LIST = 4, META_OTHER = 8 } MetaForm;

typedef struct Meta {
  MetaForm form;
  Name name; // a whole path, such as `clippy::all`
  Span span;
  const char *text;
  VEC(struct Meta) list;
} Meta;

Meta parse_meta(Crate *crate, const Node *attribute);

// Whether a condition such as `all(test, not(windows))` holds (cfg.c).
bool condition_holds(Crate *crate, const Meta *condition);
