// file_checks.h: what there is to say about a file as a whole, whatever its language.
#pragma once

#include "runtime/syntax/diagnostics.h"

// Reports an error unless the source is text that a lexer can read.
bool check_is_text(const Source *source, Diagnostics *diagnostics);

// Says, ahead of all else, if the file is empty or was not saved as a compiler would want it.
void remark_on_file(const Source *source, Diagnostics *diagnostics);
