# system.s: the system calls and the reports of a file that runs by itself.

# Ends the run with status $a0.
rt_exit:
        li      $v0, 17
        syscall

# Writes the $a2 bytes at $a1 to descriptor $a0. There is at least one.
#
# Only calls 4, 8 and 11 reach the console of SPIM's windows; 14 and 15 go to the operating system.
# In MARS those two reach the console, and are the better ones: its 4 garbles UTF-8, and its 8 cuts
# long lines and fails at the end of the input. SPIM calls `main`, and MARS starts there with $ra 0.
rt_send:
        lw      $t0, main_caller
        beqz    $t0, rt_send_to_file
        beq     $a0, 1, rt_print
rt_send_to_file:
        li      $v0, 15
        syscall
        bltz    $v0, rt_print           # a window may have no standard error
        jr      $ra

# Prints the $a2 bytes at $a1 on the console. Call 4 wants a zero at the end, so they are copied,
# piece by piece. QtSpim decodes each piece by itself, so a piece holds whole characters.
rt_print:
        addu    $a2, $a1, $a2
rt_print_piece:
        li      $t0, 0                  # its length
rt_print_copy:
        lb      $t1, 0($a1)
        beqz    $t1, rt_print_copied
        slti    $v0, $t1, -64           # a byte that continues a character may go 4 further
        sll     $v0, $v0, 2
        addiu   $v0, $v0, 120
        bge     $t0, $v0, rt_print_copied
        sb      $t1, rt_piece($t0)
        addiu   $t0, $t0, 1
        addiu   $a1, $a1, 1
        bne     $a1, $a2, rt_print_copy
rt_print_copied:
        sb      $zero, rt_piece($t0)
        la      $a0, rt_piece
        li      $v0, 4                  # print a string
        bnez    $t0, rt_print_call
        addiu   $a1, $a1, 1             # the next byte is a zero, which no string can hold
        li      $a0, 0
        li      $v0, 11                 # print a character
rt_print_call:
        syscall
        bne     $a1, $a2, rt_print_piece
        jr      $ra

rt_piece:
        .space  128

# Each write goes out at once.
rt_flush:
        jr      $ra

# Reads at most $a2 bytes to $a1. $v0 is how many, and is not positive at the end of the input.
rt_receive:
        lw      $t0, main_caller
        bnez    $t0, rt_ask
        li      $a0, 0
        li      $v0, 14
        syscall
        jr      $ra

# The same from the console. Call 8 gives no count, but puts a zero after what it has read. The
# input may hold zeros too, so we make sure that this one is the last in the buffer.
rt_ask:
        move    $a0, $a1
        move    $a1, $a2
        addu    $t0, $a0, $a1
        move    $t1, $a0
        li      $v0, 8                  # read a string; and a byte that is not zero
rt_ask_fill:
        sb      $v0, 0($t1)
        addiu   $t1, $t1, 1
        bne     $t1, $t0, rt_ask_fill
        syscall
rt_ask_count:
        addiu   $t0, $t0, -1
        lbu     $t1, 0($t0)
        bnez    $t1, rt_ask_count
        subu    $v0, $t0, $a0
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
