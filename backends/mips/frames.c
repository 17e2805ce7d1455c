#include "backends/mips/frames.h"

enum {
  ARGUMENT_REGISTERS = 4,
  LONGEST_ARGUMENT = 3, // in words; a longer one is passed by its address, and the callee copies it
  LONGEST_RESULT = 2,   // a longer one goes to an address that the caller passes in $v1
};

static const char *const ARGUMENTS[] = {"$a0", "$a1", "$a2", "$a3"};
static const char *const RESULTS[] = {"$v0", "$v1"};

static bool is_passed_by_address(const Type *type) {
  return words_in(type) > LONGEST_ARGUMENT;
}

static uint32_t argument_words(const Type *type) {
  return is_passed_by_address(type) ? 1 : words_in(type);
}

// ---- The frame

static uint32_t survey_calls(Frame *f) {
  uint32_t words = 0;
  uint32_t most_words = ARGUMENT_REGISTERS;
  VEC_EACH (i, f->function->code) {
    const Instruction *instruction = &f->function->code.items[i];
    words = instruction->opcode == TAC_PARAM ? words + argument_words(instruction->a.type) : 0;
    if (words > most_words) most_words = words;
    f->calls |= calls_and_returns(instruction);
    // The user's code changes the site, which library code needs again afterwards.
    f->keeps_site |= instruction->opcode == TAC_CALL && !span_is_visible(instruction->span);
  }
  return (most_words - ARGUMENT_REGISTERS) * WORD;
}

static uint32_t reserve_words(Frame *f, uint32_t count) {
  f->size += count * WORD;
  return f->size - count * WORD;
}

void lay_out_frame(Frame *f) {
  const Variables *locals = &f->function->locals;
  Home *homes = f->g->homes = NEW_ARRAY(f->g->arena, Home, locals->list.count);
  f->saved_count = allocate_registers(f->g->arena, f->function, homes);
  f->size = survey_calls(f);
  VEC_EACH (i, locals->list) {
    if (homes[i].is_used && !homes[i].in)
      homes[i].offset = reserve_words(f, words_in(locals->list.items[i]->type));
  }
  f->result_offset = reserve_words(f, words_in(f->function->source->result) > LONGEST_RESULT);
  f->site_offset = reserve_words(f, f->keeps_site);
  f->saved_offset = reserve_words(f, f->saved_count + f->calls);
  f->size = (uint32_t)align_up(f->size, (size_t)2 * WORD);
}

static void access_saved(const Frame *f, const char *mnemonic) {
  for (uint32_t i = 0; i < f->saved_count + f->calls; i++)
    put_access(f->g, mnemonic, i < f->saved_count ? arena_format(f->g->arena, "$s%u", i) : "$ra",
               on_stack(f->saved_offset + i * WORD));
}

static Operand local(const Frame *f, uint32_t index) {
  return tac_variable(f->function->locals.list.items[index]);
}

// Copying takes the argument registers, so it comes when they have all been put away.
static void receive_parameters(const Frame *f) {
  Generator *g = f->g;
  uint32_t count = f->function->source->parameter_count;
  for (uint32_t i = 0, at = 0; i < count; i++) {
    for (uint32_t word = 0; word < argument_words(local(f, i).type); word++, at++) {
      if (at >= ARGUMENT_REGISTERS)
        put_access(g, "lw", "$t8", on_stack(f->size + (at - ARGUMENT_REGISTERS) * WORD));
      store_word(g, local(f, i), word, at < ARGUMENT_REGISTERS ? ARGUMENTS[at] : "$t8");
    }
  }
  for (uint32_t i = 0; i < count; i++) {
    if (!is_passed_by_address(local(f, i).type)) continue;
    load_word(g, "$t9", local(f, i), 0);
    load_value(g, local(f, i), (Address){"$t9", 0});
  }
}

void put_step_count(Generator *g) {
  if (!counts_steps(g->setting)) return;
  put(g, "lw $v0, steps_left");
  put_branch(g, OP_EQUAL, false, "$v0", "$zero", failure_label(g, "rt_out_of_steps"));
  put(g, "addiu $v0, $v0, -1");
  put(g, "sw $v0, steps_left");
}

static void lower_stack(Generator *g, uint32_t size) {
  if (size > INT16_MAX) {
    put(g, "li $t7, %u", size);
    put(g, "subu $sp, $sp, $t7");
  } else {
    put(g, "addiu $sp, $sp, -%u", size);
  }
  put_branch(g, OP_LESS, false, "$sp", "$fp", failure_label(g, "rt_out_of_stack"));
}

// A failure here has the site that the caller set.
void enter_frame(const Frame *f) {
  Generator *g = f->g;
  g->span = NO_SPAN;
  if (g->setting.is_hosted) {
    put_branch(g, OP_EQUAL, false, "$gp", "$zero", failure_label(g, "rt_out_of_depth"));
    put(g, "addiu $gp, $gp, -1");
  }
  if (f->size) lower_stack(g, f->size);
  access_saved(f, "sw");
  if (f->keeps_site) put_access(g, "sw", "$s7", on_stack(f->site_offset));
  if (words_in(f->function->source->result) > LONGEST_RESULT)
    put_access(g, "sw", "$v1", on_stack(f->result_offset));
  receive_parameters(f);
}

void leave_frame(const Frame *f) {
  put_label(f->g, f->end);
  access_saved(f, "lw");
  put_address(f->g, "$sp", on_stack(f->size));
  if (f->g->setting.is_hosted) put(f->g, "addiu $gp, $gp, 1");
  put(f->g, "jr $ra");
}

// ---- Calls

static void pass_arguments(Generator *g, const Instruction *call) {
  uint32_t at = 0;
  for (const Instruction *param = call - call->count; param < call; param++) {
    for (uint32_t word = 0; word < argument_words(param->a.type); word++, at++) {
      const char *reg = at < ARGUMENT_REGISTERS ? ARGUMENTS[at] : "$t8";
      if (is_passed_by_address(param->a.type))
        put_address(g, reg, address_of(g, param->a, reg));
      else
        load_word(g, reg, param->a, word);
      if (at >= ARGUMENT_REGISTERS)
        put_access(g, "sw", reg, on_stack((at - ARGUMENT_REGISTERS) * WORD));
    }
  }
}

// One that takes any integer is told its type in $v0.
static void call_builtin(Generator *g, const Instruction *call) {
  BuiltinInfo info = BUILTINS[call->builtin];
  if (info.signature[0] == 'i') {
    TypeKind kind = (call - call->count)->a.type->kind;
    put(g, "li $v0, %s%u", kind_is_signed(kind) ? "-" : "", kind_bits(kind));
  }
  put(g, "jal %s", support_label(g, arena_format(g->arena, "rt_%s", info.name)));
}

void translate_call(const Frame *f, const Instruction *instruction) {
  Generator *g = f->g;
  Operand result = instruction->result;
  uint32_t result_words = result.kind ? words_in(result.type) : 0;
  if (instruction->opcode == TAC_CALL) put_step_count(g);
  pass_arguments(g, instruction);
  if (result_words > LONGEST_RESULT) put_address(g, "$v1", address_of(g, result, "$v1"));
  put_site(g);
  if (instruction->opcode == TAC_BUILTIN)
    call_builtin(g, instruction);
  else if (instruction->a.kind == OPERAND_FUNCTION)
    put(g, "jal %s",
        named_label(g, 'f', instruction->a.as.function->index, instruction->a.as.function->name));
  else
    put(g, "jalr %s", read_operand(g, instruction->a, "$t8"));
  if (instruction->opcode == TAC_CALL && f->keeps_site)
    put_access(g, "lw", "$s7", on_stack(f->site_offset));
  for (uint32_t word = 0; word < result_words && result_words <= LONGEST_RESULT; word++)
    store_word(g, result, word, RESULTS[word]);
}

void put_result(const Frame *f, Operand value) {
  uint32_t words = value.kind ? words_in(value.type) : 0;
  if (words > LONGEST_RESULT) {
    put_access(f->g, "lw", "$t9", on_stack(f->result_offset));
    store_value(f->g, (Address){"$t9", 0}, value);
  } else {
    for (uint32_t word = 0; word < words; word++) load_word(f->g, RESULTS[word], value, word);
  }
}
