; The sum and average of some numbers
; Type numbers, and 0 to finish. BX is the sum so far and EX counts them.
        mov ax, %001        ; decimal, with a prompt
        mov cx, 1
        mov dx, 0
next:   sys 1               ; read into [0]
        cmp [0], 0
        jz done
        add bx, [0]
        add ex, 1
        jmp next

done:   cmp ex, 0
        jz end              ; there is no average of nothing
        mov [1], bx
        div bx, ex
        mov [2], bx
        mov dx, 1
        mov cx, 2
        sys 2               ; [1] is the sum and [2] the average
end:    stop
