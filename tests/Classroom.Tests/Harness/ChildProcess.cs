using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;

namespace Classroom.Tests.Harness;

/// <summary>A program started by a test, with all that it has printed. Disposal kills it.</summary>
public sealed class ChildProcess : IAsyncDisposable
{
    // Starting a server takes several seconds of processor time, and much longer on a busy computer.
    private static readonly TimeSpan Patience = Eventually.Patience * 3;

    private readonly Process _process;
    private readonly ConcurrentQueue<string> _lines = [];

    public ChildProcess(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.Environment["LC_ALL"] = "C";
        _process = new Process { StartInfo = start };
        _process.OutputDataReceived += Record;
        _process.ErrorDataReceived += Record;
        _process.Start();
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
    }

    public int Id => _process.Id;

    /// <summary>Standard output and standard error so far.</summary>
    public string Output => string.Join('\n', _lines);

    /// <summary>Runs a program to its end.</summary>
    public static async Task<(int ExitCode, string Output)> RunAsync(ProcessStartInfo start)
    {
        await using var child = new ChildProcess(start);
        return (await child.ExitAsync(), child.Output);
    }

    /// <summary>Waits until the program prints a text, and fails with its output if it ends first.</summary>
    public async Task WaitForAsync(string text)
    {
        await Eventually.PassesAsync(HasPrintedOrEnded, Patience);
        if (_process.HasExited)
        {
            Assert.Fail($"{_process.StartInfo.FileName} ended with code {await ExitAsync()}:\n{Output}");
        }

        Task HasPrintedOrEnded()
        {
            Assert.True(_process.HasExited || Output.Contains(text, StringComparison.Ordinal), $"Never printed \"{text}\":\n{Output}");
            return Task.CompletedTask;
        }
    }

    /// <summary>Sends a signal such as TERM, and returns the exit code.</summary>
    public async Task<int> StopAsync(string signal = "TERM")
    {
        if (OperatingSystem.IsWindows())
        {
            _process.Kill(entireProcessTree: true);
        }
        else if (!_process.HasExited)
        {
            await RunAsync(new ProcessStartInfo("sh", ["-c", string.Create(CultureInfo.InvariantCulture, $"kill -{signal} {Id}")]));
        }

        return await ExitAsync();
    }

    /// <summary>Ends the process with SIGKILL.</summary>
    public Task KillAsync()
    {
        _process.Kill(entireProcessTree: true);
        return ExitAsync();
    }

    public async ValueTask DisposeAsync()
    {
        if (!_process.HasExited)
        {
            await KillAsync();
        }

        _process.Dispose();
    }

    private async Task<int> ExitAsync()
    {
        await _process.WaitForExitAsync().WaitAsync(Patience);
        return _process.ExitCode;
    }

    private void Record(object sender, DataReceivedEventArgs line)
    {
        if (line.Data is not null)
        {
            _lines.Enqueue(line.Data);
        }
    }
}
