# Sumar los números que escribas, hasta un 0
# JIF salta cuando su registro no vale 0.

        MOV r1, 0             # la suma acumulada
next:   ASK WORD r0
        ADD r1, r1, r0
        JIF r0, next

        SHOW WORD r1
        MOV r0, 10            # un salto de línea
        SHOW BYTE r0
        END
