# Números de Fibonacci, con recursividad
# Las direcciones de retorno tienen su propia pila, así que la de datos solo contiene lo que guarda la rutina.

        ASK WORD r1
        MOV r8, 1
        CALL fib
        SHOW WORD r0
        MOV r0, 10
        SHOW BYTE r0
        END

# Recibe n en r1 y devuelve fib(n) en r0. Modifica r1 y r2.
fib:    GRT r2, r1, r8
        JIF r2, split
        MOV r0, r1            # fib(0) = 0 y fib(1) = 1
        RET

split:  SUB r1, r1, r8
        PUSH r1
        CALL fib              # fib(n - 1)
        POP r1
        PUSH r0
        SUB r1, r1, r8
        CALL fib              # fib(n - 2)
        POP r2
        ADD r0, r0, r2
        RET
