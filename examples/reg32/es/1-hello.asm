# Hola
# Esta máquina no tiene cadenas, así que el texto se escribe carácter a carácter, con sus códigos.

        MOV r0, 72            # H
        SHOW BYTE r0
        MOV r0, 101           # e
        SHOW BYTE r0
        MOV r0, 108           # l
        SHOW BYTE r0
        SHOW BYTE r0
        MOV r0, 111           # o
        SHOW BYTE r0
        MOV r0, 33            # !
        SHOW BYTE r0
        MOV r0, 10            # un salto de línea
        SHOW BYTE r0
        END
