; La suma y el promedio de varios números
; Escribe números, y 0 para terminar. BX es la suma acumulada y EX los cuenta.
        mov ax, %001        ; decimal, con prompt
        mov cx, 1
        mov dx, 0
next:   sys 1               ; lee en [0]
        cmp [0], 0
        jz done
        add bx, [0]
        add ex, 1
        jmp next

done:   cmp ex, 0
        jz end              ; sin números no hay promedio
        mov [1], bx
        div bx, ex
        mov [2], bx
        mov dx, 1
        mov cx, 2
        sys 2               ; [1] es la suma y [2], el promedio
end:    stop
