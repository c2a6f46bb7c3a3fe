# Arithmetic, a store and a branch.
        MOV r9, 1
again:  ADD r0, r0, r1
        PUT r0, WORD [64]
        ADD r1, r1, r9
        JIF r1, again
        JMP again
never:  END
