; Arithmetic, a store and a branch.
.CODIGO
        MOVH R5, 20h
again:  ADD R0, R0, R1
        MOV [R5], R0
        INC R1
        BRNZ again
        JMP again
never:  NOP
FIN
