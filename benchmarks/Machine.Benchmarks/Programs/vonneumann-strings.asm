; Copies a string to the screen a character at a time.
.DATOS
text    VALOR "Every run can be stepped back.", 0
.CODIGO
again:  MOVL R1, BYTEBAJO DIRECCION text
        MOVH R1, BYTEALTO DIRECCION text
        MOVL R2, 0
        MOVH R2, 0F0h
next:   MOV R0, [R1]
        OR R0, R0, R0
        BRZ again
        MOVH R0, 7
        MOV [R2], R0
        INC R1
        INC R2
        JMP next
never:  NOP
FIN
