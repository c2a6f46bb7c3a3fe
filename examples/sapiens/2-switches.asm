; Adding two numbers from the switches
;
; Set a number on the switches and press Enter, twice. The display shows their
; sum in hexadecimal, and the banner says whether it fitted in a byte.

SWITCHES EQU 0              ; IN ports
READY    EQU 1
DISPLAY  EQU 0              ; OUT ports
BANNER   EQU 2

start:  JSR read
        STA first
        JSR read
        ADD first
        OUT DISPLAY         ; OUT leaves the flags alone, so C is still the ADD's
        JC carry
        LDA #'O'
        OUT BANNER
        LDA #'K'
        OUT BANNER
        HLT

carry:  LDA #'C'
        OUT BANNER
        HLT

; Waits for Enter and returns the switches in AC.
read:   IN READY
        OR #0               ; IN sets no flags; this does
        JZ read
        IN SWITCHES         ; also clears the ready bit
        RET

first:  DS 1

        END start
