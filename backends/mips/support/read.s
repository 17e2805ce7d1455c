# read.s: the built-ins that read standard input, and their buffer.

rt_input_next:
        .word   0
rt_input_end:
        .word   0
rt_input_start:
        .word   0                       # the first byte of what is being read, or -1
rt_input:
        .space  128

# Takes a byte off the input, and goes on as rt_peek.
rt_advance:
        lw      $t0, rt_input_next
        addiu   $t0, $t0, 1
        sw      $t0, rt_input_next
# Gives in $v0 the next byte of the input, or -1 at its end. Both leave $t5 to $t9 alone.
rt_peek:
        lw      $t0, rt_input_next
        lw      $t1, rt_input_end
        bne     $t0, $t1, rt_peek_byte
        move    $t4, $ra
        la      $a1, rt_input
        li      $a2, 128
        jal     rt_receive
        move    $ra, $t4
        la      $t0, rt_input
        addu    $t1, $t0, $v0
        blez    $v0, rt_peek_end
        sw      $t0, rt_input_next
        sw      $t1, rt_input_end
rt_peek_byte:
        lbu     $v0, 0($t0)
        jr      $ra
rt_peek_end:
        li      $v0, -1
        jr      $ra

# Takes the byte that was peeked at, without waiting for the next.
rt_take:
        lw      $t0, rt_input_next
        addiu   $t0, $t0, 1
        sw      $t0, rt_input_next
        jr      $ra

# The input does not have what the zero-terminated text at $a0 names.
rt_bad_input:
        move    $s2, $a0
        jal     rt_begin_panic
        la      $a0, rt_expected_word
        jal     rt_write_literal
        move    $a0, $s2
        jal     rt_write_literal
        lw      $t0, rt_input_start
        la      $a0, rt_ended_message
        bltz    $t0, rt_bad_input_done
        la      $a0, rt_other_message
rt_bad_input_done:
        jal     rt_write_literal
        j       rt_end_panic

rt_expected_word:
        .asciiz "expected "
rt_ended_message:
        .asciiz " in the input, but it has ended"
rt_other_message:
        .asciiz " in the input, but there is something else"

rt_input_has_ended:
        move    $t9, $ra
        jal     rt_peek
        slt     $v0, $v0, $zero
        jr      $t9

rt_read_byte:
        move    $t9, $ra
        jal     rt_peek
        sw      $v0, rt_input_start
        la      $a0, rt_character_word
        bltz    $v0, rt_bad_input
        bne     $v0, 13, rt_read_byte_take
        jal     rt_advance              # CR LF counts as LF
        beq     $v0, 10, rt_read_byte_take
        li      $v0, 13
        jr      $t9
rt_read_byte_take:
        move    $ra, $t9
        j       rt_take

rt_character_word:
        .asciiz "a character"

rt_read_line:
        addiu   $sp, $sp, -24
        sw      $ra, 16($sp)
        move    $v1, $sp                # the line so far
        jal     rt_string_new
        jal     rt_peek
        sw      $v0, rt_input_start
        la      $a0, rt_line_word
        bltz    $v0, rt_bad_input
rt_read_line_next:
        jal     rt_peek
        lw      $v1, 4($sp)
        bltz    $v0, rt_read_line_done
        jal     rt_take
        beq     $v0, 10, rt_read_line_ending
        sb      $v0, 12($sp)
        move    $a0, $sp
        addiu   $a1, $sp, 12
        li      $a2, 1
        jal     rt_string_push_str
        j       rt_read_line_next
rt_read_line_ending:
        beqz    $v1, rt_read_line_done
        lbu     $t0, 12($sp)
        seq     $t0, $t0, 13
        subu    $v1, $v1, $t0
rt_read_line_done:
        lw      $v0, 0($sp)
        lw      $ra, 16($sp)
        addiu   $sp, $sp, 24
        jr      $ra

rt_line_word:
        .asciiz "a line"

# Reads a sign and digits into $t6. Makes $t5 positive if the number is too large.
rt_scan_int:
        move    $t8, $ra
        jal     rt_peek
        seq     $t7, $v0, 45            # 1 after a minus
        bnez    $t7, rt_scan_int_sign
        bne     $v0, 43, rt_scan_int_first
rt_scan_int_sign:
        jal     rt_advance
rt_scan_int_first:
        li      $t5, 0
        li      $t6, 0
        addiu   $v0, $v0, -48
        la      $a0, rt_integer_word
        bgeu    $v0, 10, rt_bad_input
rt_scan_int_digit:
        srl     $t0, $t6, 28            # below 2^28, another digit cannot wrap it around
        or      $t5, $t5, $t0
        li      $t0, 10
        mul     $t6, $t6, $t0
        addu    $t6, $t6, $v0
        jal     rt_advance
        addiu   $v0, $v0, -48
        bltu    $v0, 10, rt_scan_int_digit
        li      $t0, 0x7fffffff
        addu    $t0, $t0, $t7
        sltu    $t0, $t0, $t6
        or      $t5, $t5, $t0
        beqz    $t7, rt_scan_int_done
        subu    $t6, $zero, $t6
rt_scan_int_done:
        jr      $t8
rt_give_int:
        la      $a0, rt_too_large_message
        bnez    $t5, rt_panic_literal
        move    $v0, $t6
        jr      $t9

rt_integer_word:
        .asciiz "an integer"
rt_too_large_message:
        .asciiz "the integer in the input is too large"

rt_read_int:
        move    $t9, $ra
        jal     rt_peek
        j       rt_read_int_test
rt_read_int_skip:
        jal     rt_advance
rt_read_int_test:
        beq     $v0, 32, rt_read_int_skip
        addiu   $t0, $v0, -9            # from tab to carriage return
        bltu    $t0, 5, rt_read_int_skip
        sw      $v0, rt_input_start
        jal     rt_scan_int
        j       rt_give_int

# Skips spaces and tabs, and peeks.
rt_skip_blanks:
        move    $t8, $ra
        jal     rt_peek
        j       rt_skip_blanks_test
rt_skip_blanks_next:
        jal     rt_advance
rt_skip_blanks_test:
        beq     $v0, 32, rt_skip_blanks_next
        beq     $v0, 9, rt_skip_blanks_next
        jr      $t8

# Takes the rest of a line that held what the text at $a3 names. Only blanks may be left of it.
rt_end_line:
        move    $t7, $ra
        jal     rt_skip_blanks
        bltz    $v0, rt_end_line_done
        bne     $v0, 13, rt_end_line_feed
        jal     rt_advance
rt_end_line_feed:
        move    $a0, $a3
        bne     $v0, 10, rt_bad_input
        jal     rt_take
rt_end_line_done:
        jr      $t7

rt_read_int_line:
        move    $t9, $ra
        jal     rt_peek
        sw      $v0, rt_input_start
        jal     rt_skip_blanks
        jal     rt_scan_int
        la      $a3, rt_integer_word
        jal     rt_end_line
        j       rt_give_int

rt_read_bool_line:
        move    $t9, $ra
        jal     rt_peek
        sw      $v0, rt_input_start
        jal     rt_skip_blanks
        la      $a3, rt_truth_word
        seq     $t6, $v0, 116           # 't'
        la      $t5, rt_true_word
        bnez    $t6, rt_read_bool_line_match
        la      $t5, rt_false_word
rt_read_bool_line_match:
        lbu     $t0, 0($t5)
        beqz    $t0, rt_read_bool_line_done
        move    $a0, $a3
        bne     $v0, $t0, rt_bad_input
        addiu   $t5, $t5, 1
        jal     rt_advance
        j       rt_read_bool_line_match
rt_read_bool_line_done:
        jal     rt_end_line
        move    $v0, $t6
        jr      $t9

rt_truth_word:
        .asciiz "`true` or `false`"
rt_true_word:
        .asciiz "true"
rt_false_word:
        .asciiz "false"
