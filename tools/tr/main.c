// main.c: `tr`, with the standard languages and back ends. An extension has a main.c of its own.

#include "tools/tr/process.h"

int main(int argc, char **argv) {
  return tr_main(argc, argv, (Registry){0});
}
