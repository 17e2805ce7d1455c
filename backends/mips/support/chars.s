# chars.s: characters: UTF-8, and their properties and cases in the Unicode tables.

# Puts character $a0 at $a1 as UTF-8. Leaves that text's address and length in $a0 and $a1.
rt_encode:
        move    $t0, $a0
        move    $a0, $a1
        li      $a1, 1
        bltu    $t0, 0x80, rt_encode_first
        sltiu   $t1, $t0, 0x800
        srl     $t2, $t0, 16
        sltiu   $t2, $t2, 1
        addu    $t1, $t1, $t2
        li      $a1, 4
        subu    $a1, $a1, $t1
        addu    $t1, $a0, $a1
        addiu   $t1, $t1, -1
rt_encode_next:
        andi    $t2, $t0, 0x3f
        ori     $t2, $t2, 0x80
        sb      $t2, 0($t1)
        srl     $t0, $t0, 6
        addiu   $t1, $t1, -1
        bne     $t1, $a0, rt_encode_next
        li      $t2, 0xf00              # the first byte starts with as many ones as there are bytes
        srlv    $t2, $t2, $a1
        or      $t0, $t0, $t2
rt_encode_first:
        sb      $t0, 0($a0)
        jr      $ra

# Gives in $v0 the character at $a0, and moves $a0 past it.
rt_decode:
        lbu     $v0, 0($a0)
        addiu   $a0, $a0, 1
        bltu    $v0, 0x80, rt_decode_done
        andi    $v0, $v0, 0x7f
        li      $t0, 0x40               # the bit that says whether another byte follows
rt_decode_next:
        xor     $v0, $v0, $t0
        sll     $v0, $v0, 6
        lbu     $t1, 0($a0)
        addiu   $a0, $a0, 1
        andi    $t1, $t1, 0x3f
        or      $v0, $v0, $t1
        sll     $t0, $t0, 5
        and     $t1, $v0, $t0
        bnez    $t1, rt_decode_next
rt_decode_done:
        jr      $ra

# In the $a1 bytes at $a0, the character that starts at position $a2.
rt_str_char_at:
        addu    $a0, $a0, $a2
        bltu    $a2, $a1, rt_decode
        addiu   $a0, $a2, 1
        j       rt_bad_position

# The one that ends there.
rt_str_char_before:
        addu    $t0, $a0, $a2
        move    $a0, $a2
        addiu   $a2, $a2, -1
        bgeu    $a2, $a1, rt_bad_position
rt_str_char_before_back:
        addiu   $t0, $t0, -1
        lb      $t1, 0($t0)
        blt     $t1, -64, rt_str_char_before_back
        move    $a0, $t0
        j       rt_decode

# Adds character $a1 to the String at $a0.
rt_string_push:
        move    $t3, $ra
        move    $t4, $a0
        move    $a0, $a1
        la      $a1, rt_char
        jal     rt_encode
        move    $a2, $a1
        move    $a1, $a0
        move    $a0, $t4
        move    $ra, $t3
        j       rt_string_push_str

# The table at $a1 has a count of rows, the size of a row, and rows that start with a range. Gives
# in $v0 the row whose range holds character $a0, or 0.
rt_find_row:
        li      $t0, 0
        lw      $t1, 0($a1)
        lw      $t2, 4($a1)
rt_find_row_next:
        li      $v0, 0
        beq     $t0, $t1, rt_find_row_done
        addu    $t3, $t0, $t1
        srl     $t3, $t3, 1
        mul     $v0, $t3, $t2
        addu    $v0, $v0, $a1
        addiu   $v0, $v0, 8
        lw      $t4, 0($v0)
        bltu    $a0, $t4, rt_find_row_lower
        lw      $t4, 4($v0)
        addiu   $t0, $t3, 1
        bgtu    $a0, $t4, rt_find_row_next
rt_find_row_done:
        jr      $ra
rt_find_row_lower:
        move    $t1, $t3
        j       rt_find_row_next

rt_has_row:
        move    $t5, $ra
        jal     rt_find_row
        sltu    $v0, $zero, $v0
        jr      $t5

rt_char_is_alphabetic:
        la      $a1, unicode_alphabetic
        j       rt_has_row

rt_char_is_lowercase:
        la      $a1, unicode_lowercase
        j       rt_has_row

rt_char_is_uppercase:
        la      $a1, unicode_uppercase
        j       rt_has_row

rt_char_is_numeric:
        la      $a1, unicode_numeric
        j       rt_has_row

rt_char_is_whitespace:
        la      $a1, unicode_whitespace
        j       rt_has_row

rt_char_is_cased:
        la      $a1, unicode_cased
        j       rt_has_row

rt_char_is_case_ignorable:
        la      $a1, unicode_case_ignorable
        j       rt_has_row

rt_string_push_upper:
        la      $a2, unicode_upper_runs
        la      $a3, unicode_upper_expansions
        j       rt_push_in_case

rt_string_push_lower:
        la      $a2, unicode_lower_runs
        la      $a3, unicode_lower_expansions
        j       rt_push_in_case

# Adds character $a1 to the String at $a0, changed by the tables at $a2 and $a3. A row of the first
# goes on with a stride and a difference, and one of the second with up to three characters.
rt_push_in_case:
        addiu   $sp, $sp, -16
        sw      $ra, 0($sp)
        sw      $a0, 4($sp)
        move    $a0, $a1
        move    $a1, $a3
        jal     rt_find_row
        bnez    $v0, rt_push_in_case_several
        move    $a1, $a2
        jal     rt_find_row
        move    $a1, $a0
        beqz    $v0, rt_push_in_case_last
        lw      $t0, 0($v0)
        lw      $t1, 8($v0)
        subu    $t0, $a0, $t0
        divu    $t0, $t1
        mfhi    $t0
        bnez    $t0, rt_push_in_case_last
        lw      $t0, 12($v0)
        addu    $a1, $a1, $t0
rt_push_in_case_last:
        lw      $a0, 4($sp)
        lw      $ra, 0($sp)
        addiu   $sp, $sp, 16
        j       rt_string_push
rt_push_in_case_several:
        sw      $v0, 8($sp)
        lw      $a0, 4($sp)
        lw      $a1, 8($v0)
        jal     rt_string_push
        lw      $v0, 8($sp)
        lw      $a1, 12($v0)
        lw      $t0, 16($v0)
        beqz    $t0, rt_push_in_case_last
        lw      $a0, 4($sp)
        jal     rt_string_push
        lw      $v0, 8($sp)
        lw      $a1, 16($v0)
        j       rt_push_in_case_last
