namespace Ens.Machine.Tests.Machines.VonNeumann;

/// <summary>Plays the example game through the live screen and keyboard.</summary>
[Trait("Area", "Machines")]
public sealed class SnakeTests
{
    private const int Columns = 15;

    private readonly Cpu _cpu =
        LiveMachine.Start("vonneumann", File.ReadAllText(Repository.PathOf("examples", "vonneumann", "5-snake.ens")));

    public SnakeTests() => _cpu.RunOn();

    private string Screen => string.Concat(_cpu.ReadDevice(DeviceKind.Screen)[2..].Select(cell => cell == 0 ? ' ' : (char)(byte)cell));

    private int Head => Screen.IndexOf('@', StringComparison.Ordinal);

    [Theory]
    [InlineData('d', 15)]
    [InlineData('A', 15)]
    [InlineData('w', 7)]
    [InlineData('s', 7)]
    public void EdgesWrapAround(char key, int lap)
    {
        var start = Head;

        var visited = Enumerable.Range(0, lap).Select(_ => Press(key)).ToList();

        Assert.Equal((lap, start), (visited.Distinct().Count(), visited[^1]));
    }

    [Fact]
    public void SnakeMovesByItselfAfterEnoughIdlePolls()
    {
        var (start, polls) = (Press('d'), 0);
        for (; Head == start && polls < 10_000; polls++)
        {
            Assert.Equal(StopReason.Idle, _cpu.RunOn());
        }

        Assert.Equal((start + 1, 3500), (Head, polls));
    }

    [Fact]
    public void ApplesScoreUntilItBitesItselfAndSpaceStartsAgain()
    {
        // Fourteen steps right and one down, over and over, visit every cell.
        for (var move = 0; move < 3000 && Screen[7..9] != "12"; move++)
        {
            Press(move % Columns == Columns - 1 ? 's' : 'd');
        }

        Assert.Equal(("12", 12), (Screen[7..9], Screen.Count(cell => cell == 'o')));

        foreach (var key in "ddddsaw")
        {
            Press(key);
        }

        Assert.Matches(@"^SNAKE  1\d SPACE.*X", Screen);
        Press(' ');
        Assert.StartsWith("SNAKE  00  WASD", Screen, StringComparison.Ordinal);
    }

    private int Press(char key)
    {
        _cpu.UseDevice(DeviceKind.Keyboard, DeviceAction.Key, key);
        Assert.Equal(StopReason.Idle, _cpu.RunOn());
        return Head;
    }
}
