# collector.s: allocation, and the collector that marks and sweeps.

# The heap is a row of blocks. Each starts with two words: its size, a multiple of 8, plus 1 if it
# may hold addresses or 2 if it is free; and a link. Free blocks are linked in a list, and the one
# in use is cut up from rt_next to rt_end. In other blocks the link is 0, or else it is a mark.
rt_heap_start:
        .word   0
rt_heap_end:
        .word   0
rt_next:
        .word   0
rt_end:
        .word   0
rt_free_list:
        .word   0

# An array: $a0 bytes, and then $a2 elements of $a3 bytes each. $a1 is as for rt_allocate.
rt_allocate_array:
        multu   $a2, $a3
        mfhi    $t0
        mflo    $t1
        bnez    $t0, rt_out_of_memory
        bltz    $t1, rt_out_of_memory
        addu    $a0, $a0, $t1
        j       rt_allocate

# Gives in $v0 the address of $a0 zeroed bytes. $a1 is 1 if they may come to hold addresses.
rt_allocate:
        srl     $t0, $a0, 30
        bnez    $t0, rt_out_of_memory
        addiu   $a0, $a0, 15
        srl     $a0, $a0, 3
        sll     $a0, $a0, 3
        j       rt_allocate_slowly      # if stress
rt_allocate_here:
        lw      $t0, rt_next
        lw      $t1, rt_end
        addu    $t2, $t0, $a0
        bgtu    $t2, $t1, rt_allocate_slowly
        sw      $t2, rt_next
        or      $t1, $a0, $a1
        addiu   $v0, $t0, 8
rt_allocate_zero:
        addiu   $t2, $t2, -8
        sw      $zero, 0($t2)
        sw      $zero, 4($t2)
        bne     $t2, $t0, rt_allocate_zero
        sw      $t1, 0($t0)
        jr      $ra
rt_allocate_slowly:
        addiu   $sp, $sp, -16
        sw      $ra, 8($sp)
        sw      $a1, 4($sp)
        sw      $a0, 0($sp)
        jal     rt_find_room            # unless stress
        bnez    $v0, rt_allocate_found  # unless stress
        jal     rt_collect
        lw      $t0, rt_heap_limit      # with under 1/32 free, we would do little but collect
        srl     $t1, $t0, 5
        subu    $t0, $t0, $t1
        bgtu    $v0, $t0, rt_out_of_memory
        lw      $a0, 0($sp)             # grow if the heap is over half full
        addu    $v0, $v0, $a0
        sll     $v0, $v0, 1
        lw      $t0, rt_heap_start
        lw      $t1, rt_heap_end
        subu    $t0, $t1, $t0
        bgtu    $v0, $t0, rt_allocate_grow
        jal     rt_find_room
        bnez    $v0, rt_allocate_found
rt_allocate_grow:
        jal     rt_grow
        lw      $a0, 0($sp)
        jal     rt_find_room
        bnez    $v0, rt_allocate_found
        jal     rt_collect              # at the limit: joins the new space to what is free before it
        lw      $a0, 0($sp)
        jal     rt_find_room
        beqz    $v0, rt_out_of_memory
rt_allocate_found:
        lw      $a0, 0($sp)
        lw      $a1, 4($sp)
        lw      $ra, 8($sp)
        addiu   $sp, $sp, 16
        j       rt_allocate_here

# Makes what is left of the block in use a free block, so that the heap can be walked.
rt_leave_block:
        lw      $t0, rt_next
        lw      $t1, rt_end
        subu    $t1, $t1, $t0
        beqz    $t1, rt_leave_block_done
        ori     $t1, $t1, 2
        sw      $t1, 0($t0)
rt_leave_block_done:
        sw      $zero, rt_next
        sw      $zero, rt_end
        jr      $ra

# Takes the first free block of at least $a0 bytes into use. $v0 is 0 if there is none.
rt_find_room:
        move    $t3, $ra
        jal     rt_leave_block
        lw      $v0, rt_free_list
rt_find_room_next:
        beqz    $v0, rt_find_room_done
        lw      $t0, 0($v0)
        addiu   $t0, $t0, -2
        bgeu    $t0, $a0, rt_find_room_take
        lw      $v0, 4($v0)
        j       rt_find_room_next
rt_find_room_take:
        lw      $t1, 4($v0)
        sw      $t1, rt_free_list
        sw      $v0, rt_next
        addu    $t0, $v0, $t0
        sw      $t0, rt_end
rt_find_room_done:
        jr      $t3

# Doubles the heap, or adds $a0 bytes if that is more, as far as the limit allows. The collector's
# index, of a word for every 256 bytes, lies after it.
rt_grow:
        lw      $t0, rt_heap_start
        lw      $t1, rt_heap_end
        subu    $t2, $t1, $t0
        ori     $t3, $a0, 0x7fff
        addiu   $t3, $t3, 1
        bgeu    $t3, $t2, rt_grow_within
        move    $t3, $t2
rt_grow_within:
        lw      $t4, rt_heap_limit
        subu    $t4, $t4, $t2
        bleu    $t3, $t4, rt_grow_by
        move    $t3, $t4
        beqz    $t3, rt_grow_done
rt_grow_by:
        srl     $a0, $t3, 6
        addu    $a0, $a0, $t3
        li      $v0, 9                  # sbrk
        syscall
        la      $t4, data_end           # MARS starts its heap 192 KB into the data, however long
        bltu    $v0, $t4, rt_grow_by    # that is, so ask until we are past it
        bnez    $t0, rt_grow_link
        sw      $v0, rt_heap_start
        move    $t1, $v0
rt_grow_link:
        ori     $t0, $t3, 2
        sw      $t0, 0($t1)
        lw      $t0, rt_free_list
        sw      $t0, 4($t1)
        sw      $t1, rt_free_list
        addu    $t1, $t1, $t3
        sw      $t1, rt_heap_end
rt_grow_done:
        jr      $ra

# Marks and sweeps, and gives in $v0 how many bytes are in use. It is conservative: any word on the
# stack, in a saved register, in a global or in a marked block keeps the block that it points into.
rt_collect:
        addiu   $sp, $sp, -40
        sw      $ra, 0($sp)
        sw      $s0, 4($sp)
        sw      $s1, 8($sp)
        sw      $s2, 12($sp)
        sw      $s3, 16($sp)
        sw      $s4, 20($sp)
        sw      $s5, 24($sp)
        sw      $s6, 28($sp)
        lw      $t0, rt_capture         # if rt_capture_begin
        sw      $t0, 32($sp)            # if rt_capture_begin
        lw      $t0, rt_locks           # if rt_lock_open
        sw      $t0, 36($sp)            # if rt_lock_open
        jal     rt_leave_block
        lw      $a2, rt_heap_start
        lw      $a3, rt_heap_end
        subu    $t7, $a3, $a2
        li      $t9, -8                 # takes the flags off a size
        move    $t0, $a2                # the end of the last block seen
        move    $t1, $a2                # the next address to index
        move    $t2, $a3                # its entry: the block that it lies in
rt_collect_index:
        beq     $t1, $a3, rt_collect_mark
        bltu    $t1, $t0, rt_collect_entry
rt_collect_skip:
        move    $t4, $t0
        lw      $t3, 0($t0)
        and     $t3, $t3, $t9
        addu    $t0, $t0, $t3
        bgeu    $t1, $t0, rt_collect_skip
rt_collect_entry:
        sw      $t4, 0($t2)
        addiu   $t2, $t2, 4
        addiu   $t1, $t1, 256
        j       rt_collect_index
rt_collect_mark:
        li      $t8, 1                  # the list of blocks to look into; 1 ends it
        move    $a0, $sp
        lw      $a1, stack_top
        jal     rt_scan
        la      $a0, globals
        la      $a1, globals_end
rt_collect_next:
        jal     rt_scan
        li      $t0, 1
        beq     $t8, $t0, rt_collect_sweep
        lw      $t0, 0($t8)
        and     $t0, $t0, $t9
        addiu   $a0, $t8, 8
        addu    $a1, $t8, $t0
        lw      $t8, 4($t8)
        j       rt_collect_next
rt_collect_sweep:
        li      $v0, 0
        la      $t5, rt_free_list       # the link that the next free block goes into
rt_collect_used:
        li      $t6, 0                  # the free block that is growing, if any
rt_collect_block:
        beq     $a2, $a3, rt_collect_done
        move    $t0, $a2
        lw      $t3, 0($t0)
        and     $t4, $t3, $t9
        addu    $a2, $a2, $t4
        lw      $t1, 4($t0)
        beqz    $t1, rt_collect_unused
        andi    $t1, $t3, 2
        bnez    $t1, rt_collect_unused
        sw      $zero, 4($t0)
        addu    $v0, $v0, $t4
        j       rt_collect_used
rt_collect_unused:
        bnez    $t6, rt_collect_join
        move    $t6, $t0
        sw      $t6, 0($t5)
        addiu   $t5, $t6, 4
rt_collect_join:
        subu    $t1, $a2, $t6
        ori     $t1, $t1, 2
        sw      $t1, 0($t6)
        j       rt_collect_block
rt_collect_done:
        sw      $zero, 0($t5)
        lw      $ra, 0($sp)
        addiu   $sp, $sp, 40
        jr      $ra

# Marks the blocks that the words from $a0 to $a1 point into. It shares rt_collect's registers.
rt_scan:
        beq     $a0, $a1, rt_scan_done
        lw      $t0, 0($a0)
        addiu   $a0, $a0, 4
        subu    $t1, $t0, $a2
        bgeu    $t1, $t7, rt_scan
        srl     $t1, $t1, 8
        sll     $t1, $t1, 2
        addu    $t1, $t1, $a3
        lw      $t1, 0($t1)
rt_scan_walk:
        move    $t2, $t1
        lw      $t3, 0($t2)
        and     $t4, $t3, $t9
        addu    $t1, $t2, $t4
        bleu    $t1, $t0, rt_scan_walk
        andi    $t4, $t3, 2
        bnez    $t4, rt_scan
        lw      $t4, 4($t2)
        bnez    $t4, rt_scan
        sw      $t8, 4($t2)
        andi    $t4, $t3, 1
        beqz    $t4, rt_scan
        move    $t8, $t2
        j       rt_scan
rt_scan_done:
        jr      $ra

# The collector finds an owned record like any other.
rt_free:
        jr      $ra
