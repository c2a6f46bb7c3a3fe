        LDA #20
        TRAP base
        LDA #22
        TRAP dot
        OUT 0
        LDA #22
        TRAP dot
        HLT
base:   DW 4000h
dot:    DB 2, 1, 0E0h
