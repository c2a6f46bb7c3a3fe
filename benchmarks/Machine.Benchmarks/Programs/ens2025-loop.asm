; Arithmetic, a store and a branch.
again:  ADD .R3, .R4
        MOVE .A, .R3
        MOVE .R3, /total
        INC .R4
        BNZ /again
        BR /again
never:  HALT
total:  DATA 0
