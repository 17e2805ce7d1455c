# write.s: writes plain text and numbers, to a descriptor or to a capture.

# The descriptor that text goes to.
rt_channel:
        .word   1

# Writes the $a1 bytes at $a0, to the innermost open capture if there is one.
rt_write_text:
        move    $a2, $a1
        move    $a1, $a0
        lw      $a0, rt_capture         # if rt_capture_begin
        bnez    $a0, rt_string_push_str # if rt_capture_begin
        lw      $a0, rt_channel
        bnez    $a2, rt_send
        jr      $ra

# Writes the zero-terminated text at $a0.
rt_write_literal:
        addiu   $a1, $a0, -1
rt_write_literal_count:
        addiu   $a1, $a1, 1
        lbu     $t0, 0($a1)
        bnez    $t0, rt_write_literal_count
        subu    $a1, $a1, $a0
        j       rt_write_text

rt_write_byte:
        sb      $a0, rt_byte
        la      $a0, rt_byte
        li      $a1, 1
        j       rt_write_text

rt_byte:
        .space  4

rt_write_string:
        lw      $a1, 4($a0)
        lw      $a0, 0($a0)
        j       rt_write_str

rt_write_str:
        j       rt_format_text          # if rt_format_reset
        j       rt_write_text           # unless rt_format_reset

rt_write_bool:
        sll     $t0, $a0, 2
        addu    $t0, $t0, $a0
        li      $a1, 5
        subu    $a1, $a1, $a0
        la      $a0, rt_truths
        addu    $a0, $a0, $t0
        j       rt_write_str

rt_truths:
        .ascii  "falsetrue"

rt_write_char:
        move    $t3, $ra
        la      $a1, rt_char
        jal     rt_encode
        move    $ra, $t3
        j       rt_write_str

rt_char:
        .space  4

# Writes $a0. $v0 is its type's size in bits, negated if the type is signed.
rt_write_int:
        j       rt_format_int           # if rt_format_reset
        j       rt_write_decimal        # unless rt_format_reset

# The same, whatever the format.
rt_write_unsigned:
        li      $v0, 32
rt_write_decimal:
        move    $t3, $ra
        and     $t4, $a0, $v0           # negative if the number is
        bgez    $t4, rt_write_decimal_digits
        subu    $a0, $zero, $a0
rt_write_decimal_digits:
        li      $a1, 10
        jal     rt_digits
        bgez    $t4, rt_write_decimal_done
        li      $t0, 45                 # '-'
        addiu   $a0, $a0, -1
        addiu   $a1, $a1, 1
        sb      $t0, 0($a0)
rt_write_decimal_done:
        move    $ra, $t3
        j       rt_write_text

# Spells out the unsigned $a0 in radix $a1, with the letter $a2 for ten. Leaves the text's address
# and length in $a0 and $a1; there is room for a sign and a prefix before it.
rt_digits:
        la      $t0, rt_number+36
        move    $t1, $t0
rt_digits_next:
        divu    $a0, $a1
        mflo    $a0
        mfhi    $t2
        addiu   $t2, $t2, -10
        bgez    $t2, rt_digits_letter
        addiu   $t2, $t2, 58            # '0' + 10
        j       rt_digits_store
rt_digits_letter:
        addu    $t2, $t2, $a2
rt_digits_store:
        addiu   $t1, $t1, -1
        sb      $t2, 0($t1)
        bnez    $a0, rt_digits_next
        move    $a0, $t1
        subu    $a1, $t0, $t1
        jr      $ra

rt_number:
        .space  36

# The innermost open capture: a String, and then the capture around it.
rt_capture:
        .word   0

rt_capture_begin:
        addiu   $sp, $sp, -8
        sw      $ra, 0($sp)
        li      $a0, 16
        li      $a1, 1
        jal     rt_allocate
        lw      $t0, rt_capture
        sw      $t0, 12($v0)
        sw      $v0, rt_capture
        lw      $ra, 0($sp)
        addiu   $sp, $sp, 8
        jr      $ra

rt_capture_end:
        lw      $a1, rt_capture
        lw      $t0, 12($a1)
        sw      $t0, rt_capture
        move    $a0, $v1
        li      $a2, 12
        j       rt_copy

rt_capture_to_stderr:
        lw      $t0, rt_capture
        lw      $t1, 12($t0)
        sw      $t1, rt_capture
        li      $a0, 2
        lw      $a1, 0($t0)
        lw      $a2, 4($t0)
        bnez    $a2, rt_send
        jr      $ra
