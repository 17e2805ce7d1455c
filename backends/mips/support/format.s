# format.s: the current format, and text and integers written in it.

# How the next value is to be written. Zeroed, it is plain `{}`.
rt_fill:
        .word   0
rt_align:
        .word   0                       # '<', '^', '>', or 0 for the type's own way
rt_notation:
        .word   0                       # 'x', 'X', 'o', 'b', or 0 for decimal
rt_plus:
        .word   0
rt_alternate:
        .word   0
rt_zeros:
        .word   0
rt_width:
        .word   0
rt_precision:
        .word   0                       # one more than it is; 0 if there is none

rt_format_reset:
        la      $t0, rt_fill
        la      $t1, rt_precision
rt_format_reset_next:
        sw      $zero, 0($t0)
        addiu   $t0, $t0, 4
        bleu    $t0, $t1, rt_format_reset_next
        jr      $ra

rt_format_align:
        sw      $a0, rt_fill
        sw      $a1, rt_align
        jr      $ra

rt_format_flag:
        la      $t0, rt_plus
        beq     $a0, 43, rt_format_flag_set     # '+'
        la      $t0, rt_alternate
        beq     $a0, 35, rt_format_flag_set     # the number sign
        la      $t0, rt_zeros
        beq     $a0, 48, rt_format_flag_set     # '0'
        la      $t0, rt_notation
rt_format_flag_set:
        sw      $a0, 0($t0)
        jr      $ra

rt_format_width:
        sw      $a0, rt_width
        j       rt_format_check_count

rt_format_precision:
        addiu   $t0, $a0, 1
        sw      $t0, rt_precision
        j       rt_format_check_count

rt_format_check_count:
        srl     $t0, $a0, 16
        la      $a0, rt_count_message
        bnez    $t0, rt_panic_literal
        jr      $ra

rt_count_message:
        .asciiz "Formatting argument out of range"

# Writes character $a0, $a1 times.
rt_repeat:
        addiu   $sp, $sp, -16
        sw      $ra, 0($sp)
        sw      $a0, 4($sp)
rt_repeat_next:
        blez    $a1, rt_repeat_done
        sw      $a1, 8($sp)
        lw      $a0, 4($sp)
        addiu   $a1, $sp, 12
        jal     rt_encode
        jal     rt_write_text
        lw      $a1, 8($sp)
        addiu   $a1, $a1, -1
        j       rt_repeat_next
rt_repeat_done:
        lw      $ra, 0($sp)
        addiu   $sp, $sp, 16
        jr      $ra

# Writes the $a1 bytes at $a0, cut to the precision and filled up to the width.
rt_format_text:
        lw      $t0, rt_precision
        li      $t1, 0                  # bytes kept
        li      $t2, 0                  # characters kept
rt_format_text_next:
        beq     $t1, $a1, rt_format_text_done
        addu    $t3, $a0, $t1
        lb      $t3, 0($t3)
        blt     $t3, -64, rt_format_text_keep   # it continues a character
        addiu   $t0, $t0, -1
        beqz    $t0, rt_format_text_done
        addiu   $t2, $t2, 1
rt_format_text_keep:
        addiu   $t1, $t1, 1
        j       rt_format_text_next
rt_format_text_done:
        move    $a1, $t1
        move    $a2, $t2
        li      $a3, 60                 # '<'
        j       rt_write_aligned

# Writes the $a1 bytes at $a0, which are $a2 characters and are usually aligned as $a3 says.
rt_write_aligned:
        lw      $t0, rt_width
        subu    $t0, $t0, $a2           # how many are missing
        blez    $t0, rt_write_text
        addiu   $sp, $sp, -24
        sw      $ra, 0($sp)
        sw      $a0, 4($sp)
        sw      $a1, 8($sp)
        li      $a0, 32
        lw      $t1, rt_align
        beqz    $t1, rt_write_aligned_split
        move    $a3, $t1
        lw      $a0, rt_fill
rt_write_aligned_split:
        move    $a1, $t0
        beq     $a3, 62, rt_write_aligned_fill  # '>'
        srl     $a1, $t0, 1
        beq     $a3, 94, rt_write_aligned_fill  # '^'
        li      $a1, 0
rt_write_aligned_fill:
        subu    $t0, $t0, $a1
        sw      $a0, 12($sp)
        sw      $t0, 16($sp)
        jal     rt_repeat
        lw      $a0, 4($sp)
        lw      $a1, 8($sp)
        jal     rt_write_text
        lw      $a0, 12($sp)
        lw      $a1, 16($sp)
        lw      $ra, 0($sp)
        addiu   $sp, $sp, 24
        j       rt_repeat

# As rt_write_int, in the current format.
rt_format_int:
        addiu   $sp, $sp, -16
        sw      $ra, 0($sp)
        lw      $t4, rt_plus            # the sign, or 0
        lw      $t5, rt_notation
        and     $t0, $a0, $v0           # negative if the number is
        li      $a1, 10
        bnez    $t5, rt_format_int_bits
        bgez    $t0, rt_format_int_digits
        subu    $a0, $zero, $a0
        li      $t4, 45                 # '-'
        j       rt_format_int_digits
rt_format_int_bits:
        bgez    $t0, rt_format_int_radix
        beq     $v0, -64, rt_outgrown
        sllv    $a0, $a0, $v0           # only the type's own bits count
        srlv    $a0, $a0, $v0
rt_format_int_radix:
        addiu   $a2, $t5, -23           # 'x' gives 'a', and 'X' gives 'A'
        ori     $t5, $t5, 32
        li      $a1, 16
        beq     $t5, 120, rt_format_int_digits  # 'x'
        li      $a1, 8
        beq     $t5, 111, rt_format_int_digits  # 'o'
        li      $a1, 2
        beq     $t5, 98, rt_format_int_digits   # 'b'
        la      $a0, rt_exponent_message
        j       rt_unsupported
rt_format_int_digits:
        jal     rt_digits
        sw      $a0, 4($sp)
        sw      $a1, 8($sp)
        lw      $t0, rt_alternate
        beqz    $t0, rt_format_int_sign
        beqz    $t5, rt_format_int_sign
        li      $t0, 48
        sb      $t0, -2($a0)
        sb      $t5, -1($a0)
        addiu   $a0, $a0, -2
rt_format_int_sign:
        beqz    $t4, rt_format_int_pad
        addiu   $a0, $a0, -1
        sb      $t4, 0($a0)
rt_format_int_pad:
        lw      $t0, 4($sp)
        subu    $t0, $t0, $a0           # the length of the sign and the prefix
        addu    $a2, $a1, $t0
        lw      $t1, rt_zeros
        bnez    $t1, rt_format_int_zeros
        move    $a1, $a2
        li      $a3, 62                 # '>'
        lw      $ra, 0($sp)
        addiu   $sp, $sp, 16
        j       rt_write_aligned
rt_format_int_zeros:
        sw      $a2, 12($sp)
        move    $a1, $t0
        jal     rt_write_text
        lw      $a1, rt_width
        lw      $t0, 12($sp)
        subu    $a1, $a1, $t0
        li      $a0, 48
        jal     rt_repeat
        lw      $a0, 4($sp)
        lw      $a1, 8($sp)
        lw      $ra, 0($sp)
        addiu   $sp, $sp, 16
        j       rt_write_text

rt_exponent_message:
        .asciiz "unsupported: the format `{:e}`, on MIPS"
