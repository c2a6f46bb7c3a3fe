# Escribir una línea al revés
# La pila de datos devuelve los bytes en orden inverso. No uses tildes ni eñes: esas letras ocupan dos bytes.

        MOV r9, 10            # el código del salto de línea
        PUSH r9               # marca el fondo de la pila y se escribe al final

read:   ASK BYTE r0
        EQU r1, r0, r9
        JIF r1, write
        PUSH r0
        JMP read

write:  POP r0
        SHOW BYTE r0
        NEQ r1, r0, r9
        JIF r1, write
        END
