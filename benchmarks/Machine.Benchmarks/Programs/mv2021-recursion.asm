; This machine has no stack, so the depth is a counter and each routine returns through a register.
again:  mov cx, 18
down:   mov fx, back
        jmp work
back:   sub cx, 1
        jnz down
        jmp again
work:   mov [0], cx
        mul [0], cx
        add [1], [0]
        jmp fx
never:  stop
