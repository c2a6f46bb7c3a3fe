using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.JSInterop;

namespace Classroom.Web;

/// <summary>Takes a class list from a file or a pasted text, shows how it was read, and imports it when the instructor agrees.</summary>
public sealed partial class ImportDialog(Classrooms classrooms, Limits limits, IJSRuntime js)
{
    private ElementReference _pasted;
    private int _filesChosen;
    private string? _fileName;
    private ListFile? _file;
    private string? _sheet;
    private (ListReading Reading, ImportReport Report)? _preview;
    private Message? _refusal;
    private bool _isImporting;

    [Parameter, EditorRequired]
    public EventCallback OnClose { get; set; }

    [Parameter, EditorRequired]
    public EventCallback<ImportReport> OnImported { get; set; }

    private async Task OpenFile(InputFileChangeEventArgs chosen)
    {
        if (chosen.FileCount == 1)
        {
            await Open(chosen.File.Name, () =>
            {
                ListFile.DemandSize(chosen.File.Size, limits);
                return chosen.File.ReadUpTo(limits.ListBytes);
            });
            _filesChosen++;
        }
    }

    private Task OpenPasted() => Open(fileName: null, async () =>
    {
        var text = (await js.Ask<TypedText>("files/typed.js", "take", _pasted))?.Content;
        ListFile.DemandSize(text?.Length, limits);
        return await text.ReadAll(limits.ListBytes, limits);
    });

    private async Task Open(string? fileName, Func<Task<byte[]>> receive)
    {
        Forget();
        _fileName = fileName;
        _refusal = await Attempt.Refusal(async () =>
        {
            _file = ListFile.Open(await receive(), limits);
            await Preview(_file.Read());
        });
    }

    private async Task ChooseSheet(string sheet)
    {
        _sheet = sheet;
        _refusal = await Attempt.Refusal(() => Preview(_file!.Read(sheet)));
        _preview = _refusal is null ? _preview : null;
    }

    private async Task Preview(ListReading reading)
    {
        _sheet = reading.Table.Sheet;
        _preview = (reading, await classrooms.ImportList(Class.Actor, Class.Id, reading.List, isPreview: true));
    }

    private async Task Import()
    {
        if (_isImporting || _preview is not var (reading, _))
        {
            return;
        }

        _isImporting = true;
        _refusal = await Attempt.Refusal(async () =>
            await OnImported.InvokeAsync(await classrooms.ImportList(Class.Actor, Class.Id, reading.List, isPreview: false)));
        _isImporting = false;
    }

    private void Forget()
    {
        _fileName = null;
        _file = null;
        _sheet = null;
        _preview = null;
        _refusal = null;
    }

    private sealed record TypedText(IJSStreamReference? Content);
}
