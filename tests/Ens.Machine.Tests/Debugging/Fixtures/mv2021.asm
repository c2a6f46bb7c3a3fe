loop:   mov ax, %001
        mov cx, 2
        sys 1
        add [2], [0]
        rnd 100
        mov [3], ac
        mov cx, 4
        sys 2
        jmp loop
