using System.Text.Json;
using Bunit;
using Classroom.Web;
using static Classroom.Grains.SessionCommand;

namespace Classroom.Tests.Workbench;

[Trait("Area", "Workbench")]
public sealed class ExplainingTests(ClassroomApp app) : WorkbenchTest(app)
{
    [Fact]
    public async Task AnExplanationNamesLabelsAndLines()
    {
        await OpenAsync(Sum, "ens2025", new Step(), new Step());

        await Page.ShowsExactlyAsync(TestId("explanation"), "Calls more; it will return to line 3");
    }

    [Fact]
    public async Task AnExplanationFollowsTheViewersNumberFormat()
    {
        await OpenAsync(Sum, "ens2025", new Step(), new Step(), new Step(), new Step(), new Step());
        await Page.ShowsExactlyAsync(TestId("explanation"), "[total] = A (8)");

        await Page.PressAsync("Hex");

        await Page.ShowsExactlyAsync(TestId("explanation"), "[total] = A (0x0008)");
    }

    [Fact]
    public async Task WhoWroteThisSaysTheAnswerUntilTheNextMove()
    {
        await OpenAsync(Sum, "ens2025", new Run());

        await InspectAsync(Cell(Total));
        await Page.PressAsync("Who wrote this?");

        await Page.ShowsExactlyAsync(TestId("writer"), "total became 8 at step 5, line 3.");
        await DriveAsync("step");
        await Page.HasAsync(TestId("writer"), count: 0);
    }

    [Theory]
    [InlineData("ens2025", Sum, "total", "total = 8 (address 14)")]
    [InlineData("ens2025", Sum, ".r1", "R1 = 5")]
    [InlineData("ens2025", Sum, "more", "more: address 10")]
    [InlineData("ens2025", Sum, "TOTAL", null)]
    [InlineData("sapiens", "K EQU 3\nHLT\nlist: DB 1, 2\nEND 0", "LIST", "list = 1, 2 (address 1)")]
    [InlineData("sapiens", "K EQU 3\nHLT\nEND 0", "k", "K = 3")]
    [InlineData("mv2021", "MOV AX, -4\nSTOP", "ax", "AX = -4")]
    [InlineData("reg32", "MOV r2, 9\nEND", "r2", "R2 = 9")]
    public async Task TheEditorIsToldWhatAWordHoldsNow(string machine, string source, string word, string? expected)
    {
        await OpenAsync(source, machine, new Run());
        await IsAsync("Ended");

        await Page.CallAsync<SourceEditor>(editor => Assert.Equal(expected, editor.ValueOf!(word)));
    }

    [Fact]
    public async Task MachineCodeIsSentAndSplitOnlyOnRequest()
    {
        await OpenAsync(Sum, "ens2025", new Assemble());
        await Page.HasAsync("[data-listing], [data-testid=fields]", count: 0);

        await Page.PressAsync("Machine code", within: ".wb-panel");

        await Page.ShowsExactlyAsync("[data-testid=fields] dt", "Opcode", "Mode 1", "Mode 2", "Operand 1", "Unused", "Operand 2");
        using var listing = JsonDocument.Parse(Page.Find("[data-listing]").GetAttribute("data-listing")!);
        Assert.Equal(" 0: 008A 0005 0001", listing.RootElement.GetProperty("lines").GetProperty("1").GetString());
    }

    [Fact]
    public async Task TheEditorAndTheInstructionsCanBeSeenTogether()
    {
        await OpenAsync(Sum);

        await Page.PressAsync("Both");

        await Page.HasAsync(".wb-editor:not([hidden]), [data-testid=disassembly]", count: 2);
    }

    [Fact]
    public async Task AValueBoxTakesTheMachinesOwnNotation()
    {
        await OpenAsync("HLT\nEND 0", "sapiens", new Assemble());

        await SetAsync(Register("SP"), "0F701h");

        await Page.ShowsAsync(Register("SP"), "63233");
    }

    [Theory]
    [InlineData("ens2025", "ININT .R1\nHALT")]
    [InlineData("ens2001", "ININT .R1\nHALT")]
    [InlineData("mv2021", "MOV CX, 1\nMOV AX, 1\nSYS 1\nSTOP")]
    [InlineData("reg32", "ASK WORD r1\nEND")]
    public async Task TextTypedForANumberGetsANotice(string machine, string source)
    {
        await OpenAsync(source, machine, new Run(), new Input("hola"));

        await Page.ShowsAsync("[data-testid=log] [data-severity=Warning]", "'hola'");
    }

    [Theory]
    [InlineData(1, 3)]
    [InlineData(3, 3)]
    [InlineData(4, 5)]
    public async Task ABreakpointOnACommentOrOnDataMovesToTheNextInstruction(int asked, int expected)
    {
        await OpenAsync("; a comment\n\nBR /go\nn: DATA 1\ngo: HALT", "ens2025", new SetLineBreakpoint(asked));

        await Page.WaitForAssertionAsync(() =>
            Assert.Contains($"\"breakpoints\":[{expected}]", Page.Find("[data-news]").GetAttribute("data-news"), StringComparison.Ordinal));
    }

    [Fact]
    public async Task ABreakpointAfterTheLastInstructionIsRefused()
    {
        await OpenAsync(Sum);

        Assert.Equal("no-code-at-line", await Student.Refusal(new SetLineBreakpoint(8)));
    }
}
