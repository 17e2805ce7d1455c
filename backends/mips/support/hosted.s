# hosted.s: stands in for system.s when `tr` runs the file. Everything goes to `tr` on descriptor 3,
# as the messages that spim.c describes, so none of it mixes with what SPIM prints.

rt_send:
        sw      $a0, rt_message
        sw      $a2, rt_message+4
        move    $t0, $a1
        move    $t1, $a2
        li      $a0, 3
        la      $a1, rt_message
        li      $a2, 8
        li      $v0, 15
        syscall
        beqz    $t0, rt_send_done       # a request has no bytes
        move    $a1, $t0
        move    $a2, $t1
        li      $v0, 15
        syscall
rt_send_done:
        jr      $ra

rt_message:
        .word   0, 0

rt_receive:
        move    $t2, $ra
        move    $t3, $a1
        li      $a0, 0
        li      $a1, 0
        jal     rt_send
        li      $a2, 4                  # first comes the count
        li      $v0, 14
        syscall
        move    $a1, $t3
        lw      $a2, rt_message
        li      $v0, 14
        syscall
        jr      $t2

rt_flush:
        li      $a0, 4
        li      $a1, 0
        j       rt_send

rt_exit:
        addiu   $a0, $a0, 5
        li      $a1, 0
        move    $a2, $s7
        jal     rt_send
        li      $v0, 10
        syscall

rt_report:
        sw      $zero, rt_capture       # if rt_capture_begin
        li      $t0, 3
        sw      $t0, rt_channel
        j       rt_write_literal

rt_end_report:
        j       rt_exit

rt_out_of_steps:
        li      $a0, 256
        j       rt_exit

rt_out_of_depth:
        li      $a0, 257
        j       rt_exit

rt_out_of_stack:
        li      $a0, 258
        j       rt_exit

rt_out_of_memory:
        li      $a0, 259
        j       rt_exit
