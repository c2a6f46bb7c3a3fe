; Guess the digit: a game for the keypad
;
; The machine picks a digit. Press keys until you find it: the banner gives
; hints, the display counts your tries, and a tone celebrates.

KEY     EQU 2               ; IN ports
READY   EQU 3
DISPLAY EQU 0               ; OUT ports
BANNER  EQU 2
CLEAR   EQU 3
TONE    EQU 6               ; TRAP services
RANDOM  EQU 7

start:  LDA #RANDOM
        TRAP 0              ; AC = 0 to 99
reduce: SUB #10
        JNC reduce
        ADD #10+'0'         ; the remainder, as the code of its key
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
        LDA #LO(higher)     ; LDA keeps C, the borrow of the SUB
        JC turn
        LDA #LO(lower)
        JMP turn

won:    LDA #LO(right)
        JSR show
        LDA #TONE
        TRAP beep
        HLT

; Shows the text whose low address byte is in AC. The texts share their high byte.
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
beep:   DW 880, 300         ; hertz, milliseconds

        ORG 100h
ask:    STRZ "GUESS 0-9"
higher: STRZ "HIGHER"
lower:  STRZ "LOWER"
right:  STRZ "YOU GOT IT!"

        END start
