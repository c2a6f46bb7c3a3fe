loop:   LDA #1
        TRAP key
        OUT 2
        LDA #7
        TRAP 0
        OUT 0
        JSR show
        JMP loop
show:   IN 0
        ADD total
        STA total
        IN 2
        LDA #2
        TRAP key
        RET
key:    DB 0
total:  DB 0
