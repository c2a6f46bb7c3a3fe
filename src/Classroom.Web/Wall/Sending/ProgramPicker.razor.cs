using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.Extensions.Options;

namespace Classroom.Web;

/// <summary>Chooses a program from the sender's own machine, the examples or a file.</summary>
public sealed partial class ProgramPicker(Sessions sessions, IOptions<Limits> limits)
{
    private readonly List<(string Origin, SourceFile Program)> _offers = [];
    private int _picked = -1;
    private string? _refusal;

    [Parameter, EditorRequired]
    public EventCallback<SourceFile?> OnPicked { get; set; }

    protected override async Task OnInitializedAsync()
    {
        SourceFile[] own = [];
        if (await Class.SendQuietly(new ClassCommand.OpenDesk()) is { Value: { } desk })
        {
            _refusal = (await Attempt.Refusal(async () => own = await sessions.ReadPrograms(Class.Actor, desk)))?.ToString();
        }

        _offers.AddRange(own.Where(program => program.Text.Length > 0).Select(program => (WallText.MyMachine, program)));
        _offers.AddRange(Examples.InLanguage(Board.Setup.Definition(), Localization.Current)
            .Select(example => (WallText.Examples, new SourceFile(example.Name, example.Source))));
    }

    private Task Pick(int index)
    {
        _picked = index;
        _refusal = null;
        return OnPicked.InvokeAsync(_offers.ElementAtOrDefault(index).Program);
    }

    private async Task Read(InputFileChangeEventArgs chosen)
    {
        await Pick(-1);
        if (chosen.FileCount == 0)
        {
            return;
        }

        var (file, sourceLimits) = (chosen.File, limits.Value.ForSource());
        try
        {
            // Reading one byte past the limit is enough for the file reader to report that the file is too large.
            var bytes = await file.ReadUpTo(SourceReader.LargestFile(sourceLimits) + 1);
            if (ProgramFile.Open(bytes, file.Name, Board.Setup.Definition(), sourceLimits).Source is not { } source)
            {
                _refusal = WallText.OnlySource;
                return;
            }

            _offers.Add((WallText.Files, new(file.Name, source)));
            await Pick(_offers.Count - 1);
        }
        catch (BadInputException bad)
        {
            _refusal = bad.Reason.ToString();
        }
        catch (RefusedException refused)
        {
            _refusal = refused.Reason.ToString();
        }
    }
}
