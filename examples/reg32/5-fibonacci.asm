# Fibonacci numbers, by recursion
# Return addresses have a stack of their own, so the data stack holds only what the routine saves.

        ASK WORD r1
        MOV r8, 1
        CALL fib
        SHOW WORD r0
        MOV r0, 10
        SHOW BYTE r0
        END

# Takes n in r1 and returns fib(n) in r0. Changes r1 and r2.
fib:    GRT r2, r1, r8
        JIF r2, split
        MOV r0, r1            # fib(0) = 0 and fib(1) = 1
        RET

split:  SUB r1, r1, r8
        PUSH r1
        CALL fib              # fib(n - 1)
        POP r1
        PUSH r0
        SUB r1, r1, r8
        CALL fib              # fib(n - 2)
        POP r2
        ADD r0, r0, r2
        RET
