namespace Ens.Machine.Tests.Cli;

[Trait("Area", "Cli")]
public sealed class MvcTests : IDisposable
{
    private readonly Shell _shell = new();

    private string Binary => _shell.PathOf("out.bin");

    [Fact]
    public void ListingKeepsTheColumnsOfTheCourse()
    {
        var outcome = Translate("""
            ; countdown

            mov [10],3 ;start
            Again:  SUB	[10] , %1
              jnz again // loop
            lonely: ;names the next one
            cmp ';','a
            a_very_long_label: swap [%00000010],[%0000000011];pushed
            stop;end

            """);

        Assert.Equal(
            new(0, """
                ; countdown

                [0000]: 08 00 A0 03           1: mov     [10], 3         ;start
                [0001]: 28 00 A0 01       Again: SUB     [10], %1
                [0002]: F5 00 00 01           3: jnz    again            // loop
                                         lonely:                         ;names the next one
                [0003]: 60 03 B0 61           4: cmp      ';', 'a
                [0004]: 3A 01 00 11 a_very_long_label: swap [%00000010], [%0000000011] ;pushed
                [0005]: FF 10 00 00           6: stop                    ;end

                """, ""),
            outcome);
    }

    [Fact]
    public void BadLinesAreListedAndNoBinaryIsWritten()
    {
        var outcome = Translate("; two mistakes\nmvo ax, 1 ;typo\njmp nowhere\nstop\n");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Equal(
            """
            ; two mistakes
            [0000]: FF FF FF FF           1: mvo ax, 1 ;typo
            [0001]: F1 00 0F FF           2: jmp  nowhere
            [0002]: FF 10 00 00           3: stop

            """,
            outcome.Output);
        Assert.Contains("in.asm:2:1: error: Unknown instruction 'mvo'. Did you mean MOV?", outcome.Error, StringComparison.Ordinal);
        Assert.Contains("in.asm:3:5: error: The label 'nowhere' is not defined.", outcome.Error, StringComparison.Ordinal);
        Assert.False(File.Exists(Binary));
    }

    [Fact]
    public void TheFlagHidesTheListingButNotTheWarnings()
    {
        var outcome = Translate("mov ax, 4097\nstop", "-o");

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains("in.asm:1:9: warning: Operand truncated", outcome.Error, StringComparison.Ordinal);
        Assert.Equal([0x01, 0xA0, 0x00, 0x04, 0x00, 0x00, 0x10, 0xFF], File.ReadAllBytes(Binary));
    }

    public void Dispose() => _shell.Dispose();

    private Outcome Translate(string source, params string[] flags) => _shell.Ens(["mvc", _shell.Save("in.asm", source), Binary, .. flags]);
}
