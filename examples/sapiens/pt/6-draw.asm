; Desenhar na tela gráfica
;
; A tela são 128 x 64 bytes de memória, um para cada pixel. Os bits de uma cor
; são RRRGGGBB. Este programa desenha uma casa e depois um sol que cruza o céu.

WAIT      EQU 5             ; serviços de TRAP
SCREEN    EQU 20
FILL      EQU 21
PIXEL     EQU 22
LINE      EQU 23
RECTANGLE EQU 24
CIRCLE    EQU 25

BLUE      EQU 01010111b
GREEN     EQU 00110100b
RED       EQU 11000000b
YELLOW    EQU 11111100b
WHITE     EQU 11111111b

start:  LDA #SCREEN
        TRAP base
        LDA #FILL
        TRAP sky
        LDA #RECTANGLE
        TRAP grass
        LDA #RECTANGLE
        TRAP wall
        LDA #RECTANGLE
        TRAP door
        LDA #PIXEL
        TRAP handle
        LDA #LINE
        TRAP roof_left
        LDA #LINE
        TRAP roof_right

move:   LDA #BLUE           ; apaga o sol e o desenha mais à direita
        JSR paint_sun
        LDA sun
        ADD #2
        STA sun
        LDA #YELLOW
        JSR paint_sun
        LDA #WAIT
        TRAP pause
        LDA sun
        SUB #108
        JNZ move
        HLT

paint_sun:
        STA sun+3
        LDA #CIRCLE
        TRAP sun
        RET

base:       DW 4000h                    ; um múltiplo de 256
pause:      DW 40                       ; milissegundos
sky:        DB BLUE
grass:      DB 0, 52, 128, 12, GREEN, 1 ; x, y, largura, altura, cor, preenchido
wall:       DB 30, 34, 33, 20, WHITE, 1
door:       DB 42, 42, 9, 12, RED, 0
handle:     DB 48, 48, RED              ; x, y, cor
roof_left:  DB 27, 35, 46, 22, RED      ; de x, y até x, y, cor
roof_right: DB 46, 22, 65, 35, RED
sun:        DB 8, 10, 7, YELLOW, 1      ; x, y, raio, cor, preenchido

        END start
