#include "tools/tr/process.h"

int main(int argc, char **argv) {
  return tr_main(argc, argv, (Registry){0});
}
