using System.Text;

namespace Ens.Cli;

/// <summary>The three streams of a command. Tests pass their own.</summary>
internal sealed record Terminal(TextReader In, TextWriter Out, TextWriter Error)
{
    /// <summary>Whether a person sees standard error as it is written. It is evaluated only by the commands that need it.</summary>
    public Func<bool> ErrorIsScreen { get; init; } = () => false;

    /// <summary>The streams of this process, in UTF-8 whatever the locale says.</summary>
    public static Terminal OfProcess()
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        if (OperatingSystem.IsWindows())
        {
            UseOnWindowsConsole(utf8);
        }

        var input = new StreamReader(Console.OpenStandardInput(), utf8);
        return new(
            OperatingSystem.IsWindows() && !Console.IsInputRedirected ? new WindowsKeyboard(input) : input,
            new StreamWriter(Console.OpenStandardOutput(), utf8, bufferSize: 16 * 1024),
            new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true })
        {
            ErrorIsScreen = () => !Console.IsErrorRedirected,
        };
    }

    /// <summary>Writes <c>place: severity: text</c>. Editors look for the English severity, so it is never translated.</summary>
    public void Report(string place, string severity, object text)
    {
        Out.Flush();

        // Messages quote the source, whose control characters would be invisible or be run as terminal escape sequences.
        Error.WriteLine(string.Concat($"{place}: {severity}: {text}".Select(c => c is < ' ' and not ('\t' or '\n') ? Picture(c) : c)));
    }

    private static char Picture(char control) => (char)('\u2400' + control);

    private static void UseOnWindowsConsole(Encoding encoding)
    {
        if (!Console.IsInputRedirected)
        {
            Console.InputEncoding = encoding;
        }

        if (!Console.IsOutputRedirected || !Console.IsErrorRedirected)
        {
            Console.OutputEncoding = encoding;
        }
    }

    /// <summary>A Windows console reports Enter as CR LF. This drops the CR.</summary>
    private sealed class WindowsKeyboard(TextReader console) : TextReader
    {
        public override int Read() => console.Read() is not '\r' and var typed ? typed : console.Read();
    }
}
