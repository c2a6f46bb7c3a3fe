; Hola, mundo
; No hay cadenas: cada carácter va en su propia celda de datos.
        mov [0], 'H'
        mov [1], 'e'
        mov [2], 'l'
        mov [3], 'l'
        mov [4], 'o'
        mov [5], '!'
        mov dx, 0           ; desde la celda [0]
        mov cx, 6           ; seis celdas
        mov ax, %910        ; sin prompt (%800), sin saltos de línea (%100), caracteres (%010)
        sys 2
        mov cx, 1           ; una celda sin ningún formato es solo un salto de línea
        mov ax, %800
        sys 2
        stop
