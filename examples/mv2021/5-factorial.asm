; A recursive factorial without a stack
; Part I has no CALL or PUSH, but DS is an ordinary register: moving it up gives each call
; its own cells. In a call, [0] is where to return and [1] is n. The result comes back in BX.
        mov ax, %001
        mov cx, 1
        mov dx, 1
        sys 1               ; n, up to 12
        mov [0], print
        jmp fact
print:  mov [1], bx
        sys 2
        stop

fact:   mov bx, 1
        cmp [1], 1
        jnp return          ; 0! and 1! are 1
        mov [2], after      ; the next call's [0] and [1]
        mov [3], [1]
        sub [3], 1
        add ds, 2
        jmp fact
after:  sub ds, 2
        mul bx, [1]
return: jmp [0]
