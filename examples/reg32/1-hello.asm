# Hello
# This machine has no strings, so text is written one character code at a time.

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
        MOV r0, 10            # a new line
        SHOW BYTE r0
        END
