# The primes up to n, by the sieve of Eratosthenes
# The byte at address k becomes 1 once k is known to have a divisor. Watch them in the memory view.

        ASK WORD r9           # n
        MOV r8, 1             # arithmetic takes only registers, so constants are kept in them
        MOV r7, 32            # a space
        MOV r1, 1             # the candidate

next:   ADD r1, r1, r8
        GRT r0, r1, r9
        JIF r0, done
        GET r0, BYTE [r1]
        JIF r0, next
        SHOW WORD r1
        SHOW BYTE r7

        MOV r2, r1            # cross out its multiples
cross:  ADD r2, r2, r1
        GRT r0, r2, r9
        JIF r0, next
        PUT r8, BYTE [r2]
        JMP cross

done:   END
