; Fatorial, com recursão
;
; Ajuste n (de 0 a 8) nas chaves e pressione Entrar. Duas rotinas recursivas fazem o
; trabalho: uma multiplica, e a outra escreve um número de 16 bits em decimal.

WRITE_CHAR EQU 2            ; serviços de TRAP
DIVIDE     EQU 30
MULTIPLY   EQU 32

start:  IN 1
        OR #0
        JZ start
        IN 0
        JSR factorial
        JSR print
        LDA #WRITE_CHAR
        TRAP newline
        HLT

; value = AC!
factorial:
        OR #0
        JZ base
        PUSH                ; cada chamada guarda o seu próprio n na pilha
        SUB #1
        JSR factorial
        POP
        STA factor
        LDA value
        STA partial
        LDA value+1
        STA partial+1
        LDA #MULTIPLY
        TRAP factor
        LDA product
        STA value
        LDA product+1
        STA value+1
        RET
base:   LDA #1
        STA value
        RET

; Escreve value: primeiro value / 10, se não for 0, e depois o último dígito.
print:  LDA #DIVIDE
        TRAP value
        LDA remainder
        PUSH
        LDA quotient
        STA value
        LDA quotient+1
        STA value+1
        OR quotient
        JZ digit
        JSR print
digit:  POP
        ADD #'0'
        STA char
        LDA #WRITE_CHAR
        TRAP char
        RET

factor:    DW 0             ; os parâmetros de MULTIPLY, nesta ordem
partial:   DW 0
product:   DS 4

value:     DW 0             ; os parâmetros de DIVIDE, nesta ordem
           DW 10
quotient:  DW 0
remainder: DW 0

char:      DS 1
newline:   DB 10

        END start
