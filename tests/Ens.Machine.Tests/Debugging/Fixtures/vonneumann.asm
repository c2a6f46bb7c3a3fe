INICIO main
.CODIGO
button: INC R5
        MOV [R4], R5
        IRET
main:   MOVL R0, 3
        MOVL R1, BYTEBAJO DIRECCION button
        MOVH R1, BYTEALTO DIRECCION button
        MOV [R0], R1
        MOVH R2, 0F7h
        MOVH R3, 0F0h
        MOVH R4, 0E0h
        STI
next:   MOV R0, [R2]
        OR R0, R0, R0
        BRZ next
        MOV [R3], R0
        INC R3
        MOV R6, [R4]
        JMP next
FIN
