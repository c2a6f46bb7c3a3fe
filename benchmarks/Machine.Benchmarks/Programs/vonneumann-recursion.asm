; Counts the leaves of Fibonacci's tree of calls in R2.
.CODIGO
        MOVL R3, 2
again:  MOVL R1, 18
        CALL fib
        JMP again
fib:    COMP R1, R3
        BRS leaf
        PUSH R1
        DEC R1
        CALL fib
        DEC R1
        CALL fib
        POP R1
        RET
leaf:   INC R2
        RET
never:  NOP
FIN
