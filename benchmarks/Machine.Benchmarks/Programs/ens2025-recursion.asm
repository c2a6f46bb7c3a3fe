; Counts the leaves of Fibonacci's tree of calls in R2.
again:  MOVE #18, .R1
        CALL /fib
        BR /again
fib:    CMP .R1, #2
        BN /leaf
        PUSH .R1
        DEC .R1
        CALL /fib
        DEC .R1
        CALL /fib
        POP .R1
        RET
leaf:   INC .R2
        RET
never:  HALT
