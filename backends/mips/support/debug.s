# debug.s: what `{:?}` adds to `{}`: quotes, escapes, and the layout of lists.

rt_debug_char:
        move    $t3, $ra
        la      $a1, rt_char
        jal     rt_encode
        move    $ra, $t3
        li      $a2, 39                 # a single quote
        j       rt_write_quoted

rt_debug_str:
        li      $a2, 34                 # a double quote
        j       rt_write_quoted

# Writes the $a1 bytes at $a0 as a literal, between two of the quote $a2.
rt_write_quoted:
        addiu   $sp, $sp, -24
        sw      $ra, 0($sp)
        sw      $a0, 4($sp)             # the next character
        addu    $a1, $a0, $a1
        sw      $a1, 8($sp)             # the end
        sw      $a2, 12($sp)
        move    $a0, $a2
        jal     rt_write_byte
rt_write_quoted_next:
        lw      $a0, 4($sp)
        lw      $t0, 8($sp)
        beq     $a0, $t0, rt_write_quoted_done
        jal     rt_decode
        sw      $a0, 4($sp)
        move    $a0, $v0
        lw      $a1, 12($sp)
        jal     rt_write_escaped
        j       rt_write_quoted_next
rt_write_quoted_done:
        lw      $a0, 12($sp)
        lw      $ra, 0($sp)
        addiu   $sp, $sp, 24
        j       rt_write_byte

# Writes character $a0 as it is written between two of the quote $a1.
rt_write_escaped:
        addiu   $sp, $sp, -16
        sw      $ra, 0($sp)
        move    $t0, $a0                # what follows the backslash
        beq     $a0, $a1, rt_write_escaped_short
        beq     $a0, 92, rt_write_escaped_short
        li      $t0, 48                 # '0'
        beqz    $a0, rt_write_escaped_short
        li      $t0, 116                # 't'
        beq     $a0, 9, rt_write_escaped_short
        li      $t0, 110                # 'n'
        beq     $a0, 10, rt_write_escaped_short
        li      $t0, 114                # 'r'
        beq     $a0, 13, rt_write_escaped_short
        la      $a1, unicode_escaped
        jal     rt_find_row
        bnez    $v0, rt_write_escaped_long
        addiu   $a1, $sp, 4
        jal     rt_encode
        j       rt_write_escaped_done
rt_write_escaped_long:
        li      $a1, 16
        li      $a2, 97                 # 'a'
        jal     rt_digits
        li      $t0, 92
        sb      $t0, -3($a0)
        li      $t0, 117                # 'u'
        sb      $t0, -2($a0)
        li      $t0, 123                # '{'
        sb      $t0, -1($a0)
        addiu   $a0, $a0, -3
        addiu   $a1, $a1, 3
        jal     rt_write_text
        li      $t0, 125                # '}'
        sb      $t0, 4($sp)
        addiu   $a0, $sp, 4
        li      $a1, 1
        j       rt_write_escaped_done
rt_write_escaped_short:
        sb      $t0, 5($sp)
        li      $t0, 92
        sb      $t0, 4($sp)
        addiu   $a0, $sp, 4
        li      $a1, 2
rt_write_escaped_done:
        jal     rt_write_text
        lw      $ra, 0($sp)
        addiu   $sp, $sp, 16
        jr      $ra

rt_list_depth:
        .word   0
rt_list_has_item:
        .word   0
rt_comma:
        .ascii  ", "

rt_debug_open:
        lw      $t0, rt_list_depth
        addiu   $t0, $t0, 1
        sw      $t0, rt_list_depth
        sw      $zero, rt_list_has_item
        j       rt_write_text

rt_debug_item:
        lw      $a1, rt_list_has_item
        li      $t0, 1
        sw      $t0, rt_list_has_item
        lw      $t0, rt_alternate       # if rt_format_reset
        bnez    $t0, rt_next_list_line  # if rt_format_reset
        la      $a0, rt_comma
        sll     $a1, $a1, 1
        j       rt_write_text

rt_debug_blank:
        li      $a0, 32
        lw      $t0, rt_alternate       # if rt_format_reset
        bnez    $t0, rt_debug_no_blank  # if rt_format_reset
        j       rt_write_byte
rt_debug_no_blank:
        jr      $ra

rt_debug_close:
        lw      $t0, rt_list_depth
        addiu   $t0, $t0, -1
        sw      $t0, rt_list_depth
        lw      $t1, rt_list_has_item
        li      $t0, 1
        sw      $t0, rt_list_has_item
        lw      $t0, rt_alternate       # if rt_format_reset
        and     $t0, $t0, $t1           # if rt_format_reset
        bnez    $t0, rt_close_long_list # if rt_format_reset
        j       rt_write_text

# On many lines every item has its comma, so the one that marks `(1,)` as a tuple is left out.
rt_close_long_list:
        addiu   $sp, $sp, -16
        sw      $ra, 0($sp)
        lbu     $t0, 0($a0)
        seq     $t0, $t0, 44
        addu    $a0, $a0, $t0
        subu    $a1, $a1, $t0
        sw      $a0, 4($sp)
        sw      $a1, 8($sp)
        li      $a1, 1
        jal     rt_next_list_line
        lw      $a0, 4($sp)
        lw      $a1, 8($sp)
        lw      $ra, 0($sp)
        addiu   $sp, $sp, 16
        j       rt_write_text

# Ends the item before, if $a1 is 1, and indents a new line.
rt_next_list_line:
        addiu   $sp, $sp, -8
        sw      $ra, 0($sp)
        la      $a0, rt_comma
        jal     rt_write_text
        li      $a0, 10
        jal     rt_write_byte
        li      $a0, 32
        lw      $a1, rt_list_depth
        sll     $a1, $a1, 2
        lw      $ra, 0($sp)
        addiu   $sp, $sp, 8
        j       rt_repeat
