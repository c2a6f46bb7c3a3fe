; Hello, world
; There are no strings: each character goes into a data cell of its own.
        mov [0], 'H'
        mov [1], 'e'
        mov [2], 'l'
        mov [3], 'l'
        mov [4], 'o'
        mov [5], '!'
        mov dx, 0           ; from cell [0]
        mov cx, 6           ; six cells
        mov ax, %910        ; no prompt (%800), no line ends (%100), characters (%010)
        sys 2
        mov cx, 1           ; one cell in no format at all is just a line end
        mov ax, %800
        sys 2
        stop
