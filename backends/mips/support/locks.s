# locks.s: locks and keys, for a language whose pointers may outlive their variables.

# The keys of the open locks, in rising order, as the words of a String; and the last key given out.
# Key 0 is that of null, and key 1 that of the globals.
rt_locks:
        .word   0, 0, 0
rt_last_key:
        .word   1

rt_lock_open:
        addiu   $sp, $sp, -8
        sw      $ra, 0($sp)
        lw      $t0, rt_last_key
        addiu   $t0, $t0, 1
        beqz    $t0, rt_outgrown
        sw      $t0, rt_last_key
        la      $a0, rt_locks
        la      $a1, rt_last_key
        li      $a2, 4
        jal     rt_string_push_str
        lw      $v0, rt_last_key
        lw      $ra, 0($sp)
        addiu   $sp, $sp, 8
        jr      $ra

rt_lock_close:
        lw      $t0, rt_locks+4
        addiu   $t0, $t0, -4
        sw      $t0, rt_locks+4
        jr      $ra

# Fails unless the lock of key $a0 is open.
rt_lock_check:
        move    $t0, $a0
        la      $a0, rt_null_message
        beqz    $t0, rt_panic_literal
        la      $a0, rt_dead_message
        beq     $t0, 1, rt_lock_check_done
        lw      $t1, rt_locks           # a binary search, from $t1 up to $t2
        lw      $t2, rt_locks+4
        addu    $t2, $t1, $t2
rt_lock_check_next:
        beq     $t1, $t2, rt_panic_literal
        addu    $t3, $t1, $t2
        srl     $t3, $t3, 3
        sll     $t3, $t3, 2
        lw      $t4, 0($t3)
        bgtu    $t4, $t0, rt_lock_check_lower
        addiu   $t1, $t3, 4
        bne     $t4, $t0, rt_lock_check_next
rt_lock_check_done:
        jr      $ra
rt_lock_check_lower:
        move    $t2, $t3
        j       rt_lock_check_next

rt_null_message:
        .asciiz "attempt to follow a null pointer"
rt_dead_message:
        .asciiz "attempt to follow a pointer to a variable whose function has returned"
