loop:   ININT .R1
        CALL /sum
        BR /loop
sum:    ADD .R1, /total
        MOVE .A, /total
        WRINT /total
        WRCHAR #10
        RET
total:  DATA 0
