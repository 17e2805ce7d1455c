// main.c: the `tr` command, with one more back end.

#include "tools/tr/process.h"

extern const Backend COUNT_BACKEND;

int main(int argc, char **argv) {
  Registry additions = {
      .backends = (const Backend *const[]){&COUNT_BACKEND, NULL},
  };
  return tr_main(argc, argv, additions);
}
