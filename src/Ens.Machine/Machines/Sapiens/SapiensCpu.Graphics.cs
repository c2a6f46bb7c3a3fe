namespace Ens.Machine.Sapiens;

// The TRAP services 20 to 25. Each leaves 0 in AC, or the reason why it did nothing.
internal sealed partial class SapiensCpu
{
    private const byte BaseNotAligned = 1, ScreenPastMemory = 2, ScreenIsOff = 4;
    private const int BaseAlignment = 256;

    // An outline has fewer pixels than this, counting those outside the screen.
    private const int WorkOfOutline = 2048;

    private readonly PixelScreen _screen;
    private Graphics _graphics = Graphics.Present;

    /// <summary>Whether the services draw. The numbers are stored, and release 1.0 stored only the first two.</summary>
    private enum Graphics : byte
    {
        /// <summary>A run recorded with no screen. The services still do nothing in it, so that it replays the same.</summary>
        Absent = 0,
        AbsentAndWarned = 1,
        Present = 2,

        /// <summary>The program has been told that it drew with the screen off.</summary>
        PresentAndWarned = 3,
    }

    private bool HasScreen => _graphics >= Graphics.Present;

    private StopReason? GraphicsService(Service service, int parameters)
    {
        if (!HasScreen)
        {
            WarnOnce(Graphics.AbsentAndWarned, new("sapiens.no-graphics", _ac));
        }
        else if (service == Service.PlaceScreen)
        {
            PlaceScreen(ReadWord(parameters));
        }
        else if (_screen.Base is null)
        {
            WarnOnce(Graphics.PresentAndWarned, new("sapiens.screen-is-off", _ac));
            _ac = ScreenIsOff;
        }
        else
        {
            _ac = 0;
            return Charge(Draw(service, parameters));
        }

        return Charge(1);
    }

    private void PlaceScreen(int address)
    {
        _ac = address % BaseAlignment != 0 ? BaseNotAligned
            : address + PixelScreen.Pixels > SapiensMachine.MemorySize ? ScreenPastMemory
            : (byte)0;
        _screen.Base = _ac == 0 ? address : null;
    }

    /// <summary>Returns at most how many pixels it handled. The parameters are all read first, as they may lie on the screen.</summary>
    private int Draw(Service service, int parameters)
    {
        byte At(int offset) => _memory[(ushort)(parameters + offset)];

        switch (service)
        {
            case Service.Pixel:
                _screen.Plot(x: At(0), y: At(1), colour: At(2));
                return 1;
            case Service.Line:
                _screen.Line(x: At(0), y: At(1), lastX: At(2), lastY: At(3), colour: At(4));
                return WorkOfOutline;
            case Service.Rectangle:
                var work = Math.Min(PixelScreen.Pixels, (At(2) + 1) * (At(3) + 1));
                _screen.Rectangle(left: At(0), top: At(1), width: At(2), height: At(3), colour: At(4), isFilled: At(5) != 0);
                return work;
            case Service.Circle when At(4) == 0:
                _screen.Circle(centreX: At(0), centreY: At(1), radius: At(2), colour: At(3));
                return WorkOfOutline;
            case Service.Circle:
                _screen.Disc(centreX: At(0), centreY: At(1), radius: At(2), colour: At(3));
                return PixelScreen.Pixels;
            default:
                _screen.Rectangle(left: 0, top: 0, PixelScreen.Width, PixelScreen.Height, colour: At(0), isFilled: true);
                return PixelScreen.Pixels;
        }
    }

    private void WarnOnce(Graphics warned, Message message)
    {
        if (_graphics != warned)
        {
            _graphics = warned;
            Notices.Add(new(_pc, message));
        }
    }

    private Message ExplainGraphics(Service service) => (service, _ac) switch
    {
        _ when !HasScreen => new("sapiens.explain.no-service", (int)service),
        (Service.PlaceScreen, 0) => new("sapiens.explain.place-screen", SuffixedNumber.Word(_screen.Base!.Value)),
        (Service.PlaceScreen, _) => new("sapiens.explain.bad-screen", _ac),
        (_, ScreenIsOff) => new("sapiens.explain.screen-is-off", _ac),
        (Service.Fill, _) => new("sapiens.explain.fill"),
        (Service.Pixel, _) => new("sapiens.explain.pixel"),
        (Service.Line, _) => new("sapiens.explain.line"),
        (Service.Rectangle, _) => new("sapiens.explain.rectangle"),
        _ => new("sapiens.explain.circle"),
    };

    private void SaveGraphics(BinaryWriter writer)
    {
        writer.Write((byte)_graphics);
        if (HasScreen)
        {
            writer.Write(_screen.Base ?? -1);
        }
    }

    private void LoadGraphics(BinaryReader reader)
    {
        _graphics = (Graphics)reader.ReadByte();
        _screen.Base = HasScreen && reader.ReadInt32() is >= 0 and var address ? address : null;
    }
}
