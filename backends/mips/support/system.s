# system.s: the system calls and the reports of a file that runs by itself.

# Ends the run with status $a0.
rt_exit:
        li      $v0, 17
        syscall

# Writes the $a2 bytes at $a1 to descriptor $a0.
rt_send:
        li      $v0, 15
        syscall
        jr      $ra

# Each write goes out at once.
rt_flush:
        jr      $ra

# Reads at most $a2 bytes to $a1. $v0 is how many, and is not positive at the end of the input.
rt_receive:
        li      $a0, 0
        li      $v0, 14
        syscall
        jr      $ra

# Starts the report of a failure at site $s7, with the zero-terminated text at $a0.
rt_report:
        addiu   $sp, $sp, -8
        sw      $ra, 4($sp)
        sw      $a0, 0($sp)
        sw      $zero, rt_capture       # if rt_capture_begin
        li      $t0, 2
        sw      $t0, rt_channel
        la      $a0, source_name
        jal     rt_write_literal
        sll     $s7, $s7, 3
        lw      $a0, sites($s7)         # the line
        jal     rt_report_number
        lw      $a0, sites+4($s7)       # the column
        jal     rt_report_number
        la      $a0, rt_error_word
        jal     rt_write_literal
        lw      $a0, 0($sp)
        lw      $ra, 4($sp)
        addiu   $sp, $sp, 8
        j       rt_write_literal
rt_report_number:
        move    $s0, $ra                # the run is over, so the saved registers are free
        move    $s1, $a0
        li      $a0, 58                 # ':'
        jal     rt_write_byte
        move    $a0, $s1
        move    $ra, $s0
        j       rt_write_unsigned

rt_error_word:
        .asciiz ": error: "

# Ends the report, and the run with status $a0.
rt_end_report:
        move    $s0, $a0
        li      $a0, 10
        jal     rt_write_byte
        move    $a0, $s0
        j       rt_exit

rt_out_of_stack:
        move    $sp, $fp                # there is room to spare below the floor
        la      $a0, rt_stack_message
        j       rt_hit_limit

rt_stack_message:
        .asciiz "stack limit reached: no room for this call"

rt_out_of_memory:
        la      $a0, rt_heap_message
        j       rt_hit_limit

rt_heap_message:
        .asciiz "heap limit reached: no room for this value"

rt_hit_limit:
        jal     rt_report
        li      $a0, 124
        j       rt_end_report
