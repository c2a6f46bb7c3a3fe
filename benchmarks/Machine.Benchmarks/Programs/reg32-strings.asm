# Stores the alphabet, reads it back and writes it, a character at a time.
        MOV r9, 1
        MOV r8, 123
again:  MOV r1, 97
next:   PUT r1, BYTE [r1]
        GET r0, BYTE [r1]
        SHOW BYTE r0
        ADD r1, r1, r9
        LST r2, r1, r8
        JIF r2, next
        JMP again
never:  END
