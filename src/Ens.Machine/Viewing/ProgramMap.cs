using System.Runtime.CompilerServices;

namespace Ens.Machine;

/// <summary>Goes between a program's source lines and its addresses.</summary>
public sealed class ProgramMap
{
    private static readonly ConditionalWeakTable<ProgramImage, ProgramMap> _maps = [];

    private readonly IReadOnlyList<Statement> _statements;
    private readonly int[] _instructions;
    private readonly Stretch[] _lines;
    private readonly Region[] _regions;

    /// <summary>Maps <paramref name="program"/>. <see cref="Of"/> does the same and remembers the result.</summary>
    public ProgramMap(ProgramImage program)
    {
        _statements = program.Statements;
        var all = Enumerable.Range(0, _statements.Count);
        _instructions = [.. all.Where(index => _statements[index].IsCode)];

        // Code outside memory is numbered on its own: lines go by its numbers, and memory holds only data.
        var apart = program.Code.Count > 0;
        _lines = Flatten(apart ? _instructions : all);
        _regions = Merge(apart ? Flatten(all.Where(index => !_statements[index].IsCode)) : _lines);
        if (program.DataSegment is { } segment)
        {
            _regions = [.. _regions, segment];
        }
    }

    /// <summary>The parts of memory that the program fills or reserves, in address order.</summary>
    public IReadOnlyList<Region> Regions => _regions;

    /// <summary>The map of <paramref name="program"/>, made once for each instance.</summary>
    public static ProgramMap Of(ProgramImage program) => _maps.GetValue(program, image => new(image));

    /// <summary>The line that put something at <paramref name="address"/>, or null.</summary>
    public int? LineAt(int address)
    {
        var index = Sorted.CountWhile<Stretch>(_lines, stretch => stretch.Start <= address) - 1;
        return index >= 0 && _lines[index].Statement >= 0 ? _statements[_lines[index].Statement].Line : null;
    }

    /// <summary>The address of the first instruction at or after <paramref name="line"/>, or null.</summary>
    public int? AddressOf(int line)
    {
        var index = Sorted.CountWhile<int>(_instructions, instruction => _statements[instruction].Line < line);
        return index < _instructions.Length ? _statements[_instructions[index]].Address : null;
    }

    /// <summary>What the program keeps in the memory cell at <paramref name="address"/>, or null.</summary>
    public RegionKind? RegionAt(int address)
    {
        var index = Sorted.CountWhile<Region>(_regions, region => region.Start <= address) - 1;
        return index >= 0 && address < _regions[index].End ? _regions[index].Kind : null;
    }

    /// <summary>Cuts the addresses into stretches with one owner each. Where statements overlap, the later one wins.</summary>
    private Stretch[] Flatten(IEnumerable<int> indices)
    {
        var waiting = new Queue<int>(indices.OrderBy(index => _statements[index].Address));
        var open = new PriorityQueue<int, int>();
        var stretches = new List<Stretch>();
        for (var address = NextStart(); address != int.MaxValue;)
        {
            while (NextStart() == address)
            {
                open.Enqueue(waiting.Peek(), -waiting.Dequeue());
            }

            while (open.Count > 0 && EndOf(open.Peek()) <= address)
            {
                open.Dequeue();
            }

            var owner = open.Count > 0 ? open.Peek() : -1;
            stretches.Add(new(address, owner));
            address = owner < 0 ? NextStart() : Math.Min(NextStart(), EndOf(owner));
        }

        return [.. stretches];

        int NextStart() => waiting.TryPeek(out var index) ? _statements[index].Address : int.MaxValue;
        int EndOf(int index) => _statements[index].Address + _statements[index].Length;
    }

    private Region[] Merge(Stretch[] stretches)
    {
        var regions = new List<Region>();
        foreach (var ((start, owner), (end, _)) in stretches.Zip(stretches.Skip(1)).Where(pair => pair.First.Statement >= 0))
        {
            var kind = _statements[owner].IsCode ? RegionKind.Code : RegionKind.Data;
            if (regions is [.., var last] && last.End == start && last.Kind == kind)
            {
                regions[^1] = last with { End = end };
            }
            else
            {
                regions.Add(new(start, end, kind));
            }
        }

        return [.. regions];
    }

    /// <summary>The addresses from here to the next stretch belong to one statement, or to none when it is -1.</summary>
    private readonly record struct Stretch(int Start, int Statement);
}

/// <summary>Consecutive memory cells that a program uses in one way.</summary>
/// <param name="Start">The first address.</param>
/// <param name="End">The address after the last.</param>
/// <param name="Kind">What they hold.</param>
public readonly record struct Region(int Start, int End, RegionKind Kind);

/// <summary>What a part of memory holds.</summary>
public enum RegionKind
{
    /// <summary>Instructions.</summary>
    Code,

    /// <summary>Data, or room reserved for it.</summary>
    Data,
}
