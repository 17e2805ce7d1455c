// operands.c: gets values into registers and back, and from one place in memory to another.
//
// In a register an integer of under 32 bits is widened by its sign. A variable in memory starts at
// a word and is padded to one. $t7 serves only to reach an offset that no instruction can hold.

#include "backends/mips/mips.h"

enum { LONGEST_UNROLLED_COPY = 4 };

static const char *own_register(const Generator *g, Operand operand) {
  if (operand.kind != OPERAND_VARIABLE || operand.as.variable->is_global) return NULL;
  return g->homes[operand.as.variable->index].in;
}

static const char *load_mnemonic(uint32_t size, bool is_signed) {
  return size == 1 ? (is_signed ? "lb" : "lbu") : size == 2 ? (is_signed ? "lh" : "lhu") : "lw";
}

static const char *store_mnemonic(uint32_t size) {
  return size == 1 ? "sb" : size == 2 ? "sh" : "sw";
}

static Address within_reach(Generator *g, Address address) {
  if (address.offset <= INT16_MAX) return address;
  put(g, "li $t7, %u", address.offset);
  put(g, "addu $t7, $t7, %s", address.base);
  return (Address){"$t7", 0};
}

void put_access(Generator *g, const char *mnemonic, const char *reg, Address address) {
  address = within_reach(g, address);
  put(g, "%s %s, %u(%s)", mnemonic, reg, address.offset, address.base);
}

void put_address(Generator *g, const char *to, Address address) {
  address = within_reach(g, address);
  if (address.offset || strcmp(to, address.base) != 0)
    put(g, "addiu %s, %s, %u", to, address.base, address.offset);
}

Address address_of(Generator *g, Operand variable, const char *scratch) {
  const Variable *which = variable.as.variable;
  if (!which->is_global) return (Address){"$sp", g->homes[which->index].offset};
  put(g, "la %s, %s", scratch, named_label(g, 'g', which->index, which->name));
  return (Address){scratch, 0};
}

static Address displaced(Address address, uint32_t bytes) {
  return (Address){address.base, address.offset + bytes};
}

static void load_constant(Generator *g, const char *to, Operand constant) {
  Scalar value = constant.as.scalar;
  TypeKind narrow = kind_is_signed(constant.type->kind) ? TYPE_I32 : TYPE_U32;
  if (scalar_wrap(narrow, value.bits).bits != value.bits)
    put(g, "j %s", failure_label(g, "rt_outgrown"));
  put(g, "li %s, %d", to, (int)scalar_wrap(TYPE_I32, value.bits).integer);
}

void load_word(Generator *g, const char *to, Operand operand, uint32_t word) {
  const char *own = own_register(g, operand);
  const Type *type = operand.type;
  if (own) {
    if (strcmp(own, to) != 0) put(g, "move %s, %s", to, own);
  } else if (operand.kind == OPERAND_CONSTANT) {
    load_constant(g, to, operand);
  } else if (operand.kind == OPERAND_FUNCTION) {
    put(g, "la %s, %s", to,
        named_label(g, 'f', operand.as.function->index, operand.as.function->name));
  } else if (operand.kind == OPERAND_VARIABLE) {
    put_access(
        g,
        load_mnemonic(kind_is_scalar(type->kind) ? type->size : WORD, kind_is_signed(type->kind)),
        to, displaced(address_of(g, operand, to), word * WORD));
  } else if (word == 0) {
    put(g, "la %s, %s", to, text_label(g, operand.as.text));
  } else {
    put(g, "li %s, %zu", to, operand.as.text.length);
  }
}

void store_word(Generator *g, Operand result, uint32_t word, const char *from) {
  const char *own = own_register(g, result);
  if (!own)
    put_access(g, store_mnemonic(kind_is_scalar(result.type->kind) ? result.type->size : WORD),
               from, displaced(address_of(g, result, "$t9"), word * WORD));
  else if (strcmp(own, from) != 0)
    put(g, "move %s, %s", own, from);
}

const char *read_operand(Generator *g, Operand operand, const char *scratch) {
  if (operand.kind == OPERAND_NONE || (operand.kind == OPERAND_CONSTANT && !operand.as.scalar.bits))
    return "$zero";
  const char *reg = result_register(g, operand, scratch);
  load_word(g, reg, operand, 0);
  return reg;
}

const char *result_register(Generator *g, Operand result, const char *scratch) {
  const char *own = own_register(g, result);
  return own ? own : scratch;
}

void write_operand(Generator *g, Operand result, const char *from) {
  store_word(g, result, 0, from);
}

// In pieces of `unit` bytes. Neither address may be in $a0, $a1, $a2 or $v0.
static void copy_memory(Generator *g, Address to, Address from, uint32_t size, uint32_t unit) {
  const char *load = load_mnemonic(unit, false);
  if (size <= LONGEST_UNROLLED_COPY * unit) {
    for (uint32_t at = 0; at < size; at += unit) {
      put_access(g, load, "$v0", displaced(from, at));
      put_access(g, store_mnemonic(unit), "$v0", displaced(to, at));
    }
    return;
  }
  put_address(g, "$a0", to);
  put_address(g, "$a1", from);
  put_address(g, "$a2", displaced(from, size));
  const char *next = fresh_label(g);
  put_label(g, next);
  put(g, "%s $v0, 0($a1)", load);
  put(g, "%s $v0, 0($a0)", store_mnemonic(unit));
  put(g, "addiu $a0, $a0, %u", unit);
  put(g, "addiu $a1, $a1, %u", unit);
  put(g, "bne $a1, $a2, %s", next);
}

void load_value(Generator *g, Operand result, Address from) {
  const Type *type = result.type;
  if (!kind_is_scalar(type->kind)) {
    copy_memory(g, address_of(g, result, "$t8"), from, type->size, type->alignment);
    return;
  }
  const char *reg = result_register(g, result, "$v0");
  put_access(g, load_mnemonic(type->size, kind_is_signed(type->kind)), reg, from);
  write_operand(g, result, reg);
}

void store_value(Generator *g, Address to, Operand value) {
  const Type *type = value.type;
  if (kind_is_scalar(type->kind)) {
    put_access(g, store_mnemonic(type->size), read_operand(g, value, "$t8"), to);
  } else if (value.kind == OPERAND_VARIABLE) {
    copy_memory(g, to, address_of(g, value, "$t8"), type->size, type->alignment);
  } else {
    for (uint32_t word = 0; word < words_in(type); word++) {
      load_word(g, "$t8", value, word);
      put_access(g, "sw", "$t8", displaced(to, word * WORD));
    }
  }
}

void copy_value(Generator *g, Operand result, Operand value) {
  const char *own = own_register(g, result);
  if (own)
    load_word(g, own, value, 0);
  else
    store_value(g, address_of(g, result, "$t9"), value);
}
