; Somar dois números lidos das chaves
;
; Ajuste um número nas chaves e pressione Entrar, duas vezes. O visor mostra a
; soma em hexadecimal, e o banner diz se ela coube em um byte.

SWITCHES EQU 0              ; portas de IN
READY    EQU 1
DISPLAY  EQU 0              ; portas de OUT
BANNER   EQU 2

start:  JSR read
        STA first
        JSR read
        ADD first
        OUT DISPLAY         ; OUT não altera as flags, então C ainda é a do ADD
        JC carry
        LDA #'O'
        OUT BANNER
        LDA #'K'
        OUT BANNER
        HLT

carry:  LDA #'C'
        OUT BANNER
        HLT

; Espera por Entrar e devolve o valor das chaves em AC.
read:   IN READY
        OR #0               ; IN não altera as flags; esta instrução altera
        JZ read
        IN SWITCHES         ; também zera o bit de dado pronto
        RET

first:  DS 1

        END start
