; Copies a string a character at a time and writes the copy.
again:  MOVE #text, .R1
        MOVE #copy, .R2
next:   MOVE [.R1], [.R2]
        INC .R1
        INC .R2
        CMP [.R1], #0
        BNZ /next
        WRSTR /copy
        BR /again
never:  HALT
text:   DATA "Every run can be stepped back."
copy:   RES 40
