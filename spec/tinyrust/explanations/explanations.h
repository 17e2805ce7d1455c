// explanations.h: what `tr --explain` says about each error code.
//
// The texts are the .txt files of this folder, by topic, and are printed as they stand. Each begins
// with a line `== CODE: summary`. Prose follows, and then `Wrong:` and `Mended:`, each above a
// whole program indented by four blanks. No line is over 80 columns.
#pragma once

#include "runtime/base/str.h"

// The text for a code such as "E0382", which lasts for ever. It is empty if there is none.
Str explain_code(const char *code);
