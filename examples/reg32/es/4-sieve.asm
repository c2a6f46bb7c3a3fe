# Los primos hasta n, con la criba de Eratóstenes
# El byte de la dirección k pasa a 1 cuando se sabe que k tiene un divisor. Obsérvalos en la ventana de memoria.

        ASK WORD r9           # n
        MOV r8, 1             # la aritmética solo admite registros, así que las constantes van en ellos
        MOV r7, 32            # un espacio
        MOV r1, 1             # el candidato

next:   ADD r1, r1, r8
        GRT r0, r1, r9
        JIF r0, done
        GET r0, BYTE [r1]
        JIF r0, next
        SHOW WORD r1
        SHOW BYTE r7

        MOV r2, r1            # tacha sus múltiplos
cross:  ADD r2, r2, r1
        GRT r0, r2, r9
        JIF r0, next
        PUT r8, BYTE [r2]
        JMP cross

done:   END
