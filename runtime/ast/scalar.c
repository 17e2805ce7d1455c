#include "runtime/ast/scalar.h"

#include <inttypes.h>
#include <math.h>

#include "runtime/text/escape.h"
#include "runtime/text/float_text.h"
#include "runtime/text/utf8.h"

void scalar_show(Buffer *out, TypeKind kind, Scalar value) {
  char storage[FLOAT_TEXT_OVERHEAD];
  if (kind_is_signed(kind)) {
    buffer_printf(out, "%" PRId64, value.integer);
  } else if (kind_is_integer(kind)) {
    buffer_printf(out, "%" PRIu64, value.bits);
  } else if (kind_is_float(kind)) {
    if (signbit(value.real) && !isnan(value.real)) buffer_put(out, "-");
    buffer_add(out, float_text(storage, value.real, kind == TYPE_F32, FLOAT_DEBUG, FLOAT_SHORTEST));
  } else if (kind == TYPE_BOOL) {
    buffer_put(out, value.bits ? "true" : "false");
  } else if (kind == TYPE_CHAR) {
    escape_quoted(out, utf8_encode((uint32_t)value.bits, storage), '\'');
  } else {
    buffer_put(out, kind == TYPE_UNIT ? "()" : "null");
  }
}

// Beyond ASCII a byte is only a part of a character, so it stays a number.
void scalar_show_typed(Buffer *out, const Type *type, Scalar value) {
  bool is_ascii = type->is_character && value.bits < 0x80;
  scalar_show(out, is_ascii ? TYPE_CHAR : type->size ? type->kind : TYPE_UNIT, value);
}
