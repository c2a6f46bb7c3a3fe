# Add the numbers you type, until a 0
# JIF jumps when its register is not 0.

        MOV r1, 0             # the sum so far
next:   ASK WORD r0
        ADD r1, r1, r0
        JIF r0, next

        SHOW WORD r1
        MOV r0, 10            # a new line
        SHOW BYTE r0
        END
