namespace Classroom.Tests.Grains;

internal static class Sources
{
    public const string Count = """
                MOVE #0, .R1
        again:  INC .R1
                MOVE .R1, /100
                CMP .R1, #3
                BNZ /again
                WRINT .R1
                HALT
        """;

    public const string Double = """
                ININT .R1
                ADD .R1, .R1
                WRINT .A
                HALT
        """;

    public const string Endless = """
        again:  INC .R1
                BR /again
        """;

    public const string EndlessPrinting = """
        again:  WRSTR /text
                BR /again
        text:   DATA "over and over\n"
        """;
}
