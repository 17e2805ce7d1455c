# errors.s: the panics and other failures that end a run, and their messages.

# A run-time error, with the message of $a1 bytes at $a0.
rt_panic:
        move    $s2, $a0
        move    $s3, $a1
        jal     rt_begin_panic
        move    $a0, $s2
        move    $a1, $s3
        jal     rt_write_text
        j       rt_end_panic

# The same with the zero-terminated message at $a0.
rt_panic_literal:
        move    $s2, $a0
        jal     rt_begin_panic
        move    $a0, $s2
        jal     rt_write_literal
        j       rt_end_panic

rt_begin_panic:
        la      $a0, rt_panic_word
        j       rt_report
rt_end_panic:
        li      $a0, 101
        j       rt_end_report

rt_panic_word:
        .asciiz "panicked: "

rt_panic_captured:
        lw      $t0, rt_capture
        lw      $a0, 0($t0)
        lw      $a1, 4($t0)
        j       rt_panic

rt_fail_captured:
        lw      $t0, rt_capture
        lw      $s2, 0($t0)
        lw      $s3, 4($t0)
        la      $a0, rt_no_word
        jal     rt_report
        move    $a0, $s2
        move    $a1, $s3
        jal     rt_write_text
        li      $a0, 1
        j       rt_end_report

rt_no_word:
        .asciiz ""

# Index $a0, of the type that $v0 describes, is outside of length $a1.
rt_panic_bounds:
        move    $s2, $a0
        move    $s3, $a1
        move    $s4, $v0
        jal     rt_begin_panic
        la      $a0, rt_bounds_start
        jal     rt_write_literal
        move    $a0, $s3
        jal     rt_write_unsigned
        la      $a0, rt_bounds_middle
        jal     rt_write_literal
        move    $a0, $s2
        move    $v0, $s4
        jal     rt_write_decimal
        j       rt_end_panic

rt_bounds_start:
        .asciiz "index out of bounds: the len is "
rt_bounds_middle:
        .asciiz " but the index is "

# The program needs what this file lacks, which the zero-terminated text at $a0 names.
rt_unsupported:
        jal     rt_report
        li      $a0, 3
        j       rt_end_report

rt_outgrown:
        la      $a0, rt_outgrown_message
        j       rt_unsupported

rt_outgrown_message:
        .asciiz "unsupported: a usize or isize beyond 32 bits, on MIPS"
