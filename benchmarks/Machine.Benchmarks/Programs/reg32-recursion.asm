# Counts the leaves of Fibonacci's tree of calls in r2.
        MOV r9, 1
again:  MOV r1, 18
        CALL fib
        JMP again
fib:    LEQ r0, r1, r9
        JIF r0, leaf
        PUSH r1
        SUB r1, r1, r9
        CALL fib
        SUB r1, r1, r9
        CALL fib
        POP r1
        RET
leaf:   ADD r2, r2, r9
        RET
never:  END
