; Guess the number
; The machine picks one from 1 to 100. It answers + for "go higher" and - for "go lower",
; and ends by writing how many tries you took.
        rnd 99
        mov bx, ac
        add bx, 1           ; BX is the secret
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
