; Adivinhe o dígito: um jogo para o teclado
;
; A máquina escolhe um dígito. Pressione teclas até acertar: o banner dá
; dicas, o visor conta as tentativas e um som comemora o acerto.

KEY     EQU 2               ; portas de IN
READY   EQU 3
DISPLAY EQU 0               ; portas de OUT
BANNER  EQU 2
CLEAR   EQU 3
TONE    EQU 6               ; serviços de TRAP
RANDOM  EQU 7

start:  LDA #RANDOM
        TRAP 0              ; AC = de 0 a 99
reduce: SUB #10
        JNC reduce
        ADD #10+'0'         ; o resto, como código da tecla correspondente
        STA secret
        LDA #LO(ask)

turn:   JSR show
wait:   IN READY
        OR #0
        JZ wait
        LDA tries
        ADD #1
        STA tries
        OUT DISPLAY
        IN KEY
        SUB secret
        JZ won
        LDA #LO(higher)     ; LDA preserva C, o empréstimo do SUB
        JC turn
        LDA #LO(lower)
        JMP turn

won:    LDA #LO(right)
        JSR show
        LDA #TONE
        TRAP beep
        HLT

; Mostra o texto cujo endereço tem o byte baixo em AC. O byte alto é o mesmo em todos.
show:   OUT CLEAR
next:   STA text
        LDA @text
        JZ shown
        OUT BANNER
        LDA text
        ADD #1
        JMP next
shown:  RET

secret: DS 1
tries:  DB 0
text:   DW ask
beep:   DW 880, 300         ; hertz, milissegundos

        ORG 100h
ask:    STRZ "GUESS 0-9"
higher: STRZ "HIGHER"
lower:  STRZ "LOWER"
right:  STRZ "YOU GOT IT!"

        END start
