; One number in four bases
; SYS 2 knows hexadecimal, octal and decimal. Binary is written a bit at a time.
        mov ax, %001
        mov cx, 1
        mov dx, 0
        sys 1
        mov ax, %80D        ; no prompt; hexadecimal (8), octal (4) and decimal (1)
        sys 2

        mov ax, %910        ; bare characters, from [1]
        mov dx, 1
        mov ex, 32          ; bits to go
bit:    mov [1], '0'
        cmp [0], 0          ; the highest bit is the sign
        jnn show
        mov [1], '1'
show:   sys 2
        shl [0], 1
        sub ex, 1
        jnz bit

        mov ax, %800        ; end the line
        sys 2
        stop
