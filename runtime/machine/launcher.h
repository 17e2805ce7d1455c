// launcher.h: the means to start another program, such as a simulator, and to talk to it.
#pragma once

#include "runtime/base/buffer.h"

// The descriptor on which the other program both reads and writes.
enum { LAUNCHER_CHANNEL = 3 };

typedef struct Child Child;

typedef struct {
  // Runs `command`, which null ends, with one more argument: a file that holds `text`. If that
  // fails it returns null, and errno says why.
  Child *(*start)(Arena *arena, const char *const *command, Str text);

  // These say whether all the bytes got across.
  bool (*send)(Child *child, Str bytes);
  bool (*receive)(Child *child, void *bytes, size_t count);

  // Stops it if it still runs, and adds to `printed` the end of its standard output and error.
  void (*finish)(Child *child, Buffer *printed);
} Launcher;
