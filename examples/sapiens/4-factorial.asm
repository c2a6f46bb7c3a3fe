; Factorial, by recursion
;
; Set n (0 to 8) on the switches and press Enter. Two recursive routines do the
; work: one multiplies, and one prints a 16-bit number in decimal.

WRITE_CHAR EQU 2            ; TRAP services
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
        PUSH                ; each call keeps its own n on the stack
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

; Prints value: first value / 10, if that is not 0, and then the last digit.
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

factor:    DW 0             ; the parameters of MULTIPLY, in this order
partial:   DW 0
product:   DS 4

value:     DW 0             ; the parameters of DIVIDE, in this order
           DW 10
quotient:  DW 0
remainder: DW 0

char:      DS 1
newline:   DB 10

        END start
