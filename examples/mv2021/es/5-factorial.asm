; Un factorial recursivo sin pila
; La parte I no tiene CALL ni PUSH, pero DS es un registro más: al aumentarlo, cada llamada tiene
; sus propias celdas. En ella, [0] es la dirección de retorno y [1] es n. El resultado vuelve en BX.
        mov ax, %001
        mov cx, 1
        mov dx, 1
        sys 1               ; n, hasta 12
        mov [0], print
        jmp fact
print:  mov [1], bx
        sys 2
        stop

fact:   mov bx, 1
        cmp [1], 1
        jnp return          ; 0! y 1! valen 1
        mov [2], after      ; [0] y [1] de la llamada siguiente
        mov [3], [1]
        sub [3], 1
        add ds, 2
        jmp fact
after:  sub ds, 2
        mul bx, [1]
return: jmp [0]
