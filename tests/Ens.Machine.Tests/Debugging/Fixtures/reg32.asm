loop:   ASK WORD r1
        PUSH r1
        CALL sum
        JMP loop
sum:    ADD r2, r2, r1
        PUT r2, WORD [70000]
        SHOW WORD r2
        ASK BYTE r3
        SHOW BYTE r3
        RET
