# Write a line backwards
# The data stack gives the bytes back in reverse order. Keep to unaccented text: an accented letter is two bytes.

        MOV r9, 10            # the code of a new line
        PUSH r9               # it marks the bottom, and is written last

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
