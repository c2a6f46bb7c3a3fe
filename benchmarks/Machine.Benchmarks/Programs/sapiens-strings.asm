; Copies a string a character at a time and writes the copy. Both strings lie in the first 256 bytes.
        ORG 0
again:  LDA first
        STA from
next:   ADD #32
        STA to
        LDA @from
        JZ write
        STA @to
        LDA from
        ADD #1
        STA from
        JMP next
write:  LDA #4
        TRAP copy
        JMP again
never:  HLT
first:  DW text
from:   DW 0
to:     DW 0
        ORG 128
text:   STR "Every run can be stepped back."
        DB 0, 0
copy:   DS 32
        END 0
