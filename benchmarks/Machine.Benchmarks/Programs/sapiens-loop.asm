; Arithmetic, a store and a branch.
        ORG 0
again:  LDA total
        SUB #7
        STA total
        JNZ again
        JMP again
never:  HLT
total:  DB 0
        END 0
