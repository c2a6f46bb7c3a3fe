; Un número en cuatro bases
; SYS 2 escribe en hexadecimal, octal y decimal. El binario se escribe bit a bit.
        mov ax, %001
        mov cx, 1
        mov dx, 0
        sys 1
        mov ax, %80D        ; sin prompt; hexadecimal (8), octal (4) y decimal (1)
        sys 2

        mov ax, %910        ; solo caracteres, desde [1]
        mov dx, 1
        mov ex, 32          ; bits que faltan
bit:    mov [1], '0'
        cmp [0], 0          ; el bit más significativo es el signo
        jnn show
        mov [1], '1'
show:   sys 2
        shl [0], 1
        sub ex, 1
        jnz bit

        mov ax, %800        ; termina la línea
        sys 2
        stop
