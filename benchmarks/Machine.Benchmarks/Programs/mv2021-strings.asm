; Makes four letters and writes them, for each letter of the alphabet.
        mov ax, %910
        mov cx, 4
again:  mov bx, 'a'
next:   mov [0], bx
        mov [1], bx
        xor [1], 32
        mov [2], [0]
        mov [3], [1]
        sys 2
        add bx, 1
        cmp bx, 'z'
        jnp next
        jmp again
never:  stop
