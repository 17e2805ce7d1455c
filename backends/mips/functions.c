// functions.c: a function's frame, its calls and its jumps.

#include "backends/mips/mips.h"

enum {
  ARGUMENT_REGISTERS = 4,
  LONGEST_ARGUMENT = 3, // in words; a longer one is passed by its address, and the callee copies it
  LONGEST_RESULT = 2,   // a longer one goes to an address that the caller passes in $v1
  LONGEST_NEAR_FUNCTION = 4000, // in instructions, of one or two words; a branch in SPIM goes 32 KB
};

static const char *const ARGUMENTS[] = {"$a0", "$a1", "$a2", "$a3"};
static const char *const RESULTS[] = {"$v0", "$v1"};

// The offsets are from $sp. Below them lie the arguments of calls, and then the locals.
typedef struct {
  Generator *g;
  const TacFunction *function;
  const char **labels, *end;
  bool *is_passed; // by label: it lies behind, so a jump to it goes back
  uint32_t saved_count;
  bool calls, keeps_site;
  uint32_t result_offset, site_offset, saved_offset, size;
} Frame;

static bool is_passed_by_address(const Type *type) {
  return words_in(type) > LONGEST_ARGUMENT;
}

static uint32_t argument_words(const Type *type) {
  return is_passed_by_address(type) ? 1 : words_in(type);
}

static Address on_stack(uint32_t offset) {
  return (Address){"$sp", offset};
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

static void lay_out(Frame *f) {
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

static void count_step(Generator *g) {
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
static void enter(const Frame *f) {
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

static void leave(const Frame *f) {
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

static void call(const Frame *f, const Instruction *instruction) {
  Generator *g = f->g;
  Operand result = instruction->result;
  uint32_t result_words = result.kind ? words_in(result.type) : 0;
  if (instruction->opcode == TAC_CALL) count_step(g);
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

static void allocate(Generator *g, const Instruction *instruction) {
  const Type *record = instruction->result.type->element;
  put(g, "li $a0, %u", record->size);
  put(g, "li $a1, %d", record->holds_address);
  if (instruction->a.kind) {
    load_word(g, "$a2", instruction->a, 0);
    put(g, "li $a3, %u", open_array_of(record)->type->element->size);
  }
  put_site(g);
  put(g, "jal %s", support_label(g, instruction->a.kind ? "rt_allocate_array" : "rt_allocate"));
  write_operand(g, instruction->result, "$v0");
}

static void give_result(const Frame *f, Operand value) {
  uint32_t words = value.kind ? words_in(value.type) : 0;
  if (words > LONGEST_RESULT) {
    put_access(f->g, "lw", "$t9", on_stack(f->result_offset));
    store_value(f->g, (Address){"$t9", 0}, value);
  } else {
    for (uint32_t word = 0; word < words; word++) load_word(f->g, RESULTS[word], value, word);
  }
}

// ---- The other instructions

// Where `a[b]` is.
static Address place_of(Generator *g, const Instruction *instruction) {
  Address place = instruction->is_indirect ? (Address){read_operand(g, instruction->a, "$t9"), 0}
                  : instruction->a.kind == OPERAND_VARIABLE ? address_of(g, instruction->a, "$t9")
                                                            : on_stack(0); // it has no size
  if (instruction->b.kind == OPERAND_CONSTANT)
    place.offset += (uint32_t)instruction->b.as.scalar.bits;
  if (instruction->b.kind != OPERAND_VARIABLE) return place;
  put(g, "addu $t9, %s, %s", place.base, read_operand(g, instruction->b, "$t8"));
  return (Address){"$t9", place.offset};
}

static void jump(const Frame *f, const Instruction *instruction) {
  Generator *g = f->g;
  const char *label = f->labels[instruction->label];
  if (f->is_passed[instruction->label]) count_step(g);
  if (instruction->opcode == TAC_GOTO) {
    put(g, "j %s", label);
    return;
  }
  const char *a = read_operand(g, instruction->a, "$t8");
  put_branch(g, instruction->is_negated ? opposite_comparison(instruction->op) : instruction->op,
             kind_is_signed(instruction->a.type->kind), a, read_operand(g, instruction->b, "$t9"),
             label);
}

static void translate(const Frame *f, const Instruction *instruction) {
  Generator *g = f->g;
  switch (instruction->opcode) {
  case TAC_COPY: copy_value(g, instruction->result, instruction->a); break;
  case TAC_UNARY:
  case TAC_BINARY:
  case TAC_CAST: translate_operation(g, instruction); break;
  case TAC_ADDRESS: {
    const char *reg = result_register(g, instruction->result, "$v0");
    put_address(g, reg, place_of(g, instruction));
    write_operand(g, instruction->result, reg);
    break;
  }
  case TAC_LOAD: load_value(g, instruction->result, place_of(g, instruction)); break;
  case TAC_STORE: store_value(g, place_of(g, instruction), instruction->stored); break;
  case TAC_NEW: allocate(g, instruction); break;
  case TAC_GOTO:
  case TAC_IF: jump(f, instruction); break;
  case TAC_CALL:
  case TAC_BUILTIN: call(f, instruction); break;
  case TAC_RETURN:
    give_result(f, instruction->a);
    if (instruction != &VEC_LAST(f->function->code)) put(g, "j %s", f->end);
    break;
  case TAC_LABEL:
    put_label(g, f->labels[instruction->label]);
    f->is_passed[instruction->label] = true;
    break;
  case TAC_PARAM:       // its call passes it
  case TAC_DROP: break; // the collector finds what a drop would free
  }
}

// Each instruction comes after its TAC, and each line of the source before its first instruction.
static void explain(Generator *g, Listing *listing, const Instruction *instruction,
                    uint32_t *quoted_line) {
  const Source *source = g->program->source;
  if (instruction->opcode == TAC_LABEL || instruction->opcode == TAC_GOTO) return;
  uint32_t line =
      span_is_visible(g->span) ? source_position(source, g->span.start).line : *quoted_line;
  if (line != *quoted_line) {
    Str text = source_line(source, *quoted_line = line);
    text = str_slice(text, strspn(text.data, " \t"), text.length);
    put_comment(&g->code, "",
                str_of(arena_format(g->arena, "%u: %.*s", line,
                                    STR_ARG(text.length > 200 ? str_slice(text, 0, 200) : text))));
  }
  Buffer tac = {.arena = g->arena};
  listing_add_instruction(listing, &tac, instruction);
  put_comment(&g->code, "        ", buffer_text(&tac));
}

static void put_heading(const Frame *f, Listing *listing) {
  Generator *g = f->g;
  const Function *source = f->function->source;
  Buffer heading = {.arena = g->arena};
  listing_add_heading(listing, &heading, f->function);
  buffer_put(&g->code, "\n");
  put_comment(&g->code, "", buffer_text(&heading));
  VEC_EACH (i, f->function->locals.list) {
    Name name = f->function->locals.list.items[i]->name;
    Home home = g->homes[i];
    if (name && home.is_used)
      put_comment(&g->code, "",
                  str_of(home.in
                             ? arena_format(g->arena, "  %s is in %s", name, home.in)
                             : arena_format(g->arena, "  %s is at %u($sp)", name, home.offset)));
  }
  put_label(g, named_label(g, 'f', source->index, source->name));
}

static void put_function(Generator *g, const TacFunction *function) {
  Frame f = {g, function, NEW_ARRAY(g->arena, const char *, function->label_count),
             .is_passed = NEW_ARRAY(g->arena, bool, function->label_count)};
  Listing listing = {.program = g->program, .labels_met = g->label_count};
  listing_start_function(&listing, g->arena, function);
  for (uint32_t i = 0; i < function->label_count; i++)
    f.labels[i] = arena_format(g->arena, "l%u", listing.label_numbers[i]);
  g->label_count = listing.labels_met;
  f.end = fresh_label(g);
  lay_out(&f);
  put_heading(&f, &listing);
  enter(&f);
  uint32_t quoted_line = 0;
  VEC_EACH (i, function->code) {
    g->span = function->code.items[i].span;
    explain(g, &listing, &function->code.items[i], &quoted_line);
    translate(&f, &function->code.items[i]);
  }
  leave(&f);
  put_stubs(g);
}

// Its length is known only afterwards. So if it turns out too long for branches, it is made again.
void translate_function(Generator *g, const TacFunction *function) {
  size_t start = g->code.length;
  uint32_t site_count = g->sites.count;
  uint32_t label_count = g->label_count;
  g->instruction_count = 0;
  g->has_far_jumps = false;
  put_function(g, function);
  if (g->instruction_count <= LONGEST_NEAR_FUNCTION) return;
  g->code.length = start;
  g->sites.count = site_count;
  g->label_count = label_count;
  g->has_far_jumps = true;
  put_function(g, function);
}
