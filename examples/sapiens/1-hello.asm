; Hello, world
;
; TRAP asks the simulator for a service. AC says which one (4 writes a string)
; and the operand says where its parameters are.

start:  LDA #4
        TRAP text
        HLT

text:   STR "Hello, world!\n"
        DB 0                ; STR adds no terminator, and service 4 needs one

        END start
