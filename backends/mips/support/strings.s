# strings.s: the built-ins on a `str` and a String.

# Copies $a2 bytes from $a1 to $a0. The two may overlap.
rt_copy:
        addu    $t0, $a1, $a2
        subu    $t1, $a0, $a1
        bltu    $t1, $a2, rt_copy_backward
        beqz    $a2, rt_copy_done
rt_copy_forward:
        lbu     $t1, 0($a1)
        sb      $t1, 0($a0)
        addiu   $a0, $a0, 1
        addiu   $a1, $a1, 1
        bne     $a1, $t0, rt_copy_forward
rt_copy_done:
        jr      $ra
rt_copy_backward:
        addiu   $t0, $t0, -1
        lbu     $t2, 0($t0)
        addu    $a0, $t0, $t1
        sb      $t2, 0($a0)
        bne     $t0, $a1, rt_copy_backward
        jr      $ra

# A String is the address, the length and the capacity of its text.
rt_string_new:
        sw      $zero, 0($v1)
        sw      $zero, 4($v1)
        sw      $zero, 8($v1)
        jr      $ra

rt_string_from:
        move    $t3, $ra
        jal     rt_string_new
        move    $ra, $t3
        move    $a2, $a1
        move    $a1, $a0
        move    $a0, $v1
        j       rt_string_push_str

rt_string_as_str:
        lw      $v0, 0($a0)
        lw      $v1, 4($a0)
        jr      $ra

# Makes room for $a1 more bytes in the String at $a0.
rt_string_reserve:
        lw      $t0, 4($a0)
        lw      $t1, 8($a0)
        subu    $t2, $t1, $t0
        bleu    $a1, $t2, rt_string_reserve_done
        bltz    $a1, rt_out_of_memory
        addiu   $sp, $sp, -8
        sw      $ra, 0($sp)
        sw      $a0, 4($sp)
        addu    $t0, $t0, $a1
        sll     $t1, $t1, 1             # at least twice what it had
        bgeu    $t1, $t0, rt_string_reserve_move
        move    $t1, $t0
rt_string_reserve_move:
        sw      $t1, 8($a0)
        move    $a0, $t1
        li      $a1, 0
        jal     rt_allocate
        lw      $t0, 4($sp)
        move    $a0, $v0
        lw      $a1, 0($t0)
        lw      $a2, 4($t0)
        sw      $v0, 0($t0)
        lw      $ra, 0($sp)
        addiu   $sp, $sp, 8
        j       rt_copy
rt_string_reserve_done:
        jr      $ra

# Adds the $a2 bytes at $a1 to the String at $a0.
rt_string_push_str:
        addiu   $sp, $sp, -16
        sw      $ra, 0($sp)
        sw      $a0, 4($sp)
        sw      $a1, 8($sp)
        sw      $a2, 12($sp)
        move    $a1, $a2
        jal     rt_string_reserve
        lw      $t0, 4($sp)
        lw      $a1, 8($sp)
        lw      $a2, 12($sp)
        lw      $a0, 0($t0)
        lw      $t1, 4($t0)
        addu    $a0, $a0, $t1
        addu    $t1, $t1, $a2
        sw      $t1, 4($t0)
        lw      $ra, 0($sp)
        addiu   $sp, $sp, 16
        j       rt_copy

# In the String at $a0, replaces the bytes from $a1 to $a2 by the 0($sp) bytes at $a3.
rt_string_splice:
        lw      $t0, 4($a0)
        bgtu    $a1, $a2, rt_string_splice_bad
        bgtu    $a2, $t0, rt_string_splice_bad
        addiu   $sp, $sp, -24
        sw      $ra, 0($sp)
        sw      $a0, 4($sp)
        sw      $a1, 8($sp)
        sw      $a2, 12($sp)
        sw      $a3, 16($sp)
        lw      $a1, 24($sp)
        jal     rt_string_reserve
        lw      $t3, 4($sp)
        lw      $t4, 0($t3)
        lw      $t5, 8($sp)
        lw      $t6, 24($sp)
        lw      $a1, 12($sp)
        lw      $a2, 4($t3)
        subu    $a2, $a2, $a1           # the length of the tail
        addu    $a0, $t5, $t6           # where it goes
        addu    $t0, $a0, $a2
        sw      $t0, 4($t3)
        addu    $a0, $a0, $t4
        addu    $a1, $a1, $t4
        jal     rt_copy
        addu    $a0, $t4, $t5
        lw      $a1, 16($sp)
        move    $a2, $t6
        lw      $ra, 0($sp)
        addiu   $sp, $sp, 24
        j       rt_copy
rt_string_splice_bad:
        move    $a1, $t0
        move    $a0, $a2
        j       rt_bad_position

# Position $a0 is outside of a text of length $a1.
rt_bad_position:
        li      $v0, 64
        j       rt_panic_bounds

# A str is the address and the length of its text: here, $a0 and $a1.
rt_str_length:
        move    $v0, $a1
        jr      $ra

# The bytes from $a2 to $a3.
rt_str_slice:
        addu    $v0, $a0, $a2
        subu    $v1, $a3, $a2
        move    $a0, $a3
        bgtu    $a2, $a3, rt_bad_position
        bgtu    $a3, $a1, rt_bad_position
        jr      $ra

# From position $a2, $a3 bytes.
rt_str_part:
        or      $t0, $a2, $a3
        bltz    $t0, rt_str_part_bad
        addu    $t0, $a2, $a3
        bgtu    $t0, $a1, rt_str_part_bad
        addu    $v0, $a0, $a2
        move    $v1, $a3
        jr      $ra
rt_str_part_bad:
        move    $s2, $a1
        move    $s3, $a2
        move    $s4, $a3
        jal     rt_begin_panic
        la      $s5, rt_part_start
        jal     rt_str_part_number
        la      $s5, rt_part_middle
        move    $s2, $s3
        jal     rt_str_part_number
        la      $s5, rt_part_end
        move    $s2, $s4
        jal     rt_str_part_number
        j       rt_end_panic
rt_str_part_number:
        move    $s6, $ra
        move    $a0, $s5
        jal     rt_write_literal
        move    $a0, $s2
        li      $v0, -32
        move    $ra, $s6
        j       rt_write_decimal

rt_part_start:
        .asciiz "substring out of bounds: the len is "
rt_part_middle:
        .asciiz " but the start is "
rt_part_end:
        .asciiz " and the count is "

# That text, and then the $a3 bytes at $a2.
rt_str_join:
        addiu   $sp, $sp, -24
        sw      $ra, 0($sp)
        sw      $a0, 4($sp)
        sw      $a1, 8($sp)
        sw      $a2, 12($sp)
        sw      $a3, 16($sp)
        addu    $a0, $a1, $a3
        li      $a1, 0
        jal     rt_allocate
        move    $a0, $v0
        lw      $a1, 4($sp)
        lw      $a2, 8($sp)
        move    $v1, $a2
        jal     rt_copy
        addu    $a0, $v0, $v1
        lw      $a1, 12($sp)
        lw      $a2, 16($sp)
        addu    $v1, $v1, $a2
        lw      $ra, 0($sp)
        addiu   $sp, $sp, 24
        j       rt_copy

rt_str_bytes:
        move    $v0, $a0
        jr      $ra

rt_str_byte:
        addu    $t0, $a0, $a2
        addiu   $a0, $a2, 1
        bgeu    $a2, $a1, rt_bad_position
        lbu     $v0, 0($t0)
        jr      $ra

# Where the $a3 bytes at $a2 first occur; one more than the length if they do not.
rt_str_find:
        li      $v0, -1
rt_str_find_next:
        addiu   $v0, $v0, 1
        addu    $t0, $v0, $a3
        bgtu    $t0, $a1, rt_str_find_absent
        addu    $t0, $a0, $v0
        move    $t1, $a2
        addu    $t2, $a2, $a3
rt_str_find_match:
        beq     $t1, $t2, rt_str_find_done
        lbu     $t3, 0($t0)
        lbu     $t4, 0($t1)
        addiu   $t0, $t0, 1
        addiu   $t1, $t1, 1
        beq     $t3, $t4, rt_str_find_match
        j       rt_str_find_next
rt_str_find_absent:
        addiu   $v0, $a1, 1
rt_str_find_done:
        jr      $ra

# -1, 0 or 1, as that text comes before, equals or comes after the $a3 bytes at $a2.
rt_str_compare:
        move    $t0, $a1
        move    $t1, $a3
        beqz    $a1, rt_str_compare_order
        beqz    $a3, rt_str_compare_order
        lbu     $t0, 0($a0)
        lbu     $t1, 0($a2)
        addiu   $a0, $a0, 1
        addiu   $a1, $a1, -1
        addiu   $a2, $a2, 1
        addiu   $a3, $a3, -1
        beq     $t0, $t1, rt_str_compare
rt_str_compare_order:
        sltu    $v0, $t1, $t0
        sltu    $t0, $t0, $t1
        subu    $v0, $v0, $t0
        jr      $ra
