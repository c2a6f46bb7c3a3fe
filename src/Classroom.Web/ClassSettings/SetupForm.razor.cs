using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.Options;

namespace Classroom.Web;

public sealed partial class SetupForm
{
    private string _name = "";
    private MachineDefinition _machine = MachineCatalogue.Default;
    private Dictionary<string, string> _settings = [];
    private long _stepLimit;
    private bool _studentsMayShare;
    private CommandResult? _result;

    [Inject]
    private IOptions<Limits> Limits { get; set; } = null!;

    protected override void OnInitialized()
    {
        _name = Board.Name;
        _studentsMayShare = Board.StudentsMayShare;
        Show(Board.Setup);
    }

    private void Show(MachineSetup setup)
    {
        _machine = setup.Definition();
        _settings = new(setup.Settings);
        _stepLimit = setup.StepLimit;
    }

    private void ChooseMachine(string? id) => Show(id == Board.Setup.Machine ? Board.Setup : MachineSetup.For(MachineSetup.Find(id)));

    private string ValueOf(SettingInfo setting) => _settings.GetValueOrDefault(setting.Name, setting.Default);

    // A default is left out, or saving the form unchanged would count as a new setting and restart every run.
    private void Set(SettingInfo setting, string? value)
    {
        if (string.IsNullOrWhiteSpace(value) || value.Trim() == setting.Default)
        {
            _settings.Remove(setting.Name);
        }
        else
        {
            _settings[setting.Name] = value.Trim();
        }
    }

    private async Task Save()
    {
        var setup = new MachineSetup(_machine.Id, new Dictionary<string, string>(_settings), _stepLimit);
        _result = await Class.SendQuietly(new ClassCommand.Configure(_name, setup, _studentsMayShare));
    }
}
