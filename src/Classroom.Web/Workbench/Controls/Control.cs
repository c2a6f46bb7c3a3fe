using static Classroom.Grains.SessionCommand;

namespace Classroom.Web;

/// <summary>One way to drive the machine, as the toolbar, the Simulation menu and the list of keys all show it.</summary>
/// <param name="Id">Its icon and its test id.</param>
/// <param name="Caption">What its button says beside the icon, if there is room for anything.</param>
internal sealed record Control(string Id, SessionCommand Command, string Keys, string Label, string? Caption = null)
{
    public const string RunToCursorKeys = "Ctrl+F10";
    public const string BreakpointKeys = "F9";

    /// <summary>Tells the browser that the program may ask for input after this control, so that typing goes to the console.</summary>
    public string? Starts => Command switch { Step => "step", Run or StepOver or StepOut => "run", _ => null };

    /// <summary>In groups, and in the reader's language.</summary>
    public static Control[][] Groups =>
    [
        [new("assemble", new Assemble(), "Ctrl+B", ControlText.Assemble, ControlText.AssembleCaption)],
        [
            new("run", new Run(), "F5", ControlText.Run, ControlText.RunCaption),
            new("pause", new Pause(), "F6", ControlText.Pause, ControlText.Pause),
        ],
        [
            new("step", new Step(), "F11", ControlText.Step, ControlText.StepCaption),
            new("step-over", new StepOver(), "F10", ControlText.StepOver),
            new("step-out", new StepOut(), "Shift+F11", ControlText.StepOut),
        ],
        [
            new("step-back", new StepBack(), "F7", ControlText.StepBack, ControlText.StepBackCaption),
            new("run-back", new RunBack(), "Shift+F7", ControlText.RunBack),
            new("reset", new Reset(), "Shift+F5", ControlText.Reset, ControlText.ResetCaption),
        ],
    ];
}
