; Inverter uma linha com a pilha
;
; Lê uma linha, empilha os caracteres usando um ponteiro e os desempilha na
; ordem inversa.

READ_LINE  EQU 3            ; serviços de TRAP
WRITE_CHAR EQU 2
WRITE_TEXT EQU 4

start:  LDA #WRITE_TEXT
        TRAP prompt
        LDA #READ_LINE
        TRAP room           ; AC = quantos caracteres foram guardados depois de 'room'
        STA left
        LDA #0
        PUSH                ; um zero marca o fundo do texto

push:   LDA left
        JZ pop
        SUB #1
        STA left
        LDA @cursor         ; o byte para o qual 'cursor' aponta
        PUSH
        LDA cursor          ; soma 1 ao ponteiro de 16 bits, começando pelo byte baixo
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
