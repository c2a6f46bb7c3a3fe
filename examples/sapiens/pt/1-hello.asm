; Olá, mundo
;
; TRAP pede um serviço ao simulador. AC indica qual (4 escreve uma cadeia)
; e o operando indica onde estão os parâmetros.

start:  LDA #4
        TRAP text
        HLT

text:   STR "Hello, world!\n"
        DB 0                ; STR não põe terminador, e o serviço 4 precisa de um

        END start
