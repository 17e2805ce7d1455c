# bits.s: counts the bits of an integer.

# Looks at each bit of $a0, whose type $v0 describes. Leaves in $t0 how many bits there are, in $t1
# how many are ones, in $t2 the number of the lowest one, and in $t3 one more than the highest's.
rt_survey_bits:
        abs     $t0, $v0
        li      $t1, 0
        move    $t2, $t0
        li      $t3, 0
        li      $t4, 0
        and     $t6, $a0, $v0           # the bit to shift in: a one for a negative number
        srl     $t6, $t6, 31
        sll     $t6, $t6, 31
rt_survey_bits_next:
        andi    $t5, $a0, 1
        beqz    $t5, rt_survey_bits_shift
        addiu   $t3, $t4, 1
        addiu   $t1, $t1, 1
        bne     $t2, $t0, rt_survey_bits_shift
        move    $t2, $t4
rt_survey_bits_shift:
        srl     $a0, $a0, 1
        or      $a0, $a0, $t6
        addiu   $t4, $t4, 1
        bne     $t4, $t0, rt_survey_bits_next
        jr      $ra

rt_count_ones:
        move    $t7, $ra
        jal     rt_survey_bits
        move    $v0, $t1
        jr      $t7

rt_trailing_zeros:
        move    $t7, $ra
        jal     rt_survey_bits
        move    $v0, $t2
        jr      $t7

rt_leading_zeros:
        move    $t7, $ra
        jal     rt_survey_bits
        subu    $v0, $t0, $t3
        jr      $t7
