; Reversing a line with the stack
;
; Reads a line, pushes its characters through a pointer, and pops them in the
; opposite order.

READ_LINE  EQU 3            ; TRAP services
WRITE_CHAR EQU 2
WRITE_TEXT EQU 4

start:  LDA #WRITE_TEXT
        TRAP prompt
        LDA #READ_LINE
        TRAP room           ; AC = how many characters were stored after 'room'
        STA left
        LDA #0
        PUSH                ; a zero marks the bottom of the text

push:   LDA left
        JZ pop
        SUB #1
        STA left
        LDA @cursor         ; the byte that 'cursor' points at
        PUSH
        LDA cursor          ; add 1 to the 16-bit pointer, low byte first
        ADD #1
        STA cursor
        LDA cursor+1
        ADC #0
        STA cursor+1
        JMP push

pop:    POP
        JZ done
        STA char
        LDA #WRITE_CHAR
        TRAP char
        JMP pop

done:   LDA #WRITE_CHAR
        TRAP newline
        HLT

prompt:  STRZ "Type a line: "
newline: DB 10
left:    DS 1
char:    DS 1
cursor:  DW line
room:    DB 80
line:    DS 80

        END start
