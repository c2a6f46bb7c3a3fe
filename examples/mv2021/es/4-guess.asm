; Adivina el número
; La máquina elige uno del 1 al 100. Responde + si el suyo es mayor y - si es menor,
; y al final escribe cuántos intentos hicieron falta.
        rnd 99
        mov bx, ac
        add bx, 1           ; BX es el número secreto
        mov cx, 1

ask:    mov ax, %001
        mov dx, 0
        sys 1
        add [2], 1
        mov [1], '+'
        cmp [0], bx
        jz found
        jn hint
        mov [1], '-'
hint:   mov ax, %810
        mov dx, 1
        sys 2
        jmp ask

found:  mov ax, %801
        mov dx, 2
        sys 2
        stop
