; Walks Fibonacci's tree of calls. The argument is in the accumulator, and is kept.
        ORG 0
again:  LDA #18
        JSR fib
        JMP again
fib:    PUSH
        SUB #2
        JN leaf
        JSR fib
        ADD #1
        JSR fib
leaf:   POP
        RET
never:  HLT
        END 0
