; Arithmetic, a store and a branch.
again:  add ax, bx
        mov [4], ax
        add bx, 1
        jnz again
        jmp again
never:  stop
