using System.Runtime.InteropServices;

namespace Ens.Machine.Sapiens;

/// <summary>
/// The graphics screen: one RRRGGGBB byte for each pixel, row by row. The pixels are ordinary memory, so a program can also store
/// them itself, and checkpoints cover them. Whatever falls outside the screen is left out.
/// </summary>
internal sealed class PixelScreen(PagedMemory<byte> memory)
{
    public const int Width = 128, Height = 64, Pixels = Width * Height;

    /// <summary>The address of the top left pixel; null while the screen is off.</summary>
    public int? Base { get; set; }

    public void Plot(int x, int y, byte colour)
    {
        if (x is >= 0 and < Width && y is >= 0 and < Height)
        {
            memory[Base!.Value + (y * Width) + x] = colour;
        }
    }

    /// <summary>Bresenham's line, with both of its ends.</summary>
    public void Line(int x, int y, int lastX, int lastY, byte colour)
    {
        var (across, down) = (Math.Abs(lastX - x), Math.Abs(lastY - y));
        var (stepX, stepY) = (Math.Sign(lastX - x), Math.Sign(lastY - y));
        Plot(x, y, colour);
        for (var error = across - down; x != lastX || y != lastY; Plot(x, y, colour))
        {
            var (movesX, movesY) = (2 * error >= -down, 2 * error <= across);
            error += (movesY ? across : 0) - (movesX ? down : 0);
            x += movesX ? stepX : 0;
            y += movesY ? stepY : 0;
        }
    }

    public void Rectangle(int left, int top, int width, int height, byte colour, bool isFilled)
    {
        var (right, bottom) = (left + width - 1, top + height - 1);
        for (var y = top; width > 0 && y <= bottom; y++)
        {
            if (isFilled || y == top || y == bottom)
            {
                Row(left, right, y, colour);
            }
            else
            {
                Plot(left, y, colour);
                Plot(right, y, colour);
            }
        }
    }

    /// <summary>Every pixel that is at most <paramref name="radius"/> from the centre.</summary>
    public void Disc(int centreX, int centreY, int radius, byte colour)
    {
        for (var down = -radius; down <= radius; down++)
        {
            var reach = (int)Math.Sqrt((radius * radius) - (down * down));
            Row(centreX - reach, centreX + reach, centreY + down, colour);
        }
    }

    /// <summary>The midpoint algorithm: one eighth of the circle is worked out, and mirrored.</summary>
    public void Circle(int centreX, int centreY, int radius, byte colour)
    {
        for (int far = radius, near = 0, error = 1 - radius; near <= far;)
        {
            PlotMirrored(far, near);
            PlotMirrored(near, far);
            near++;
            var movesInward = error >= 0;
            far -= movesInward ? 1 : 0;

            // The inward step is SimuS-Web's, which is 1 more than the textbook's, so that both draw the same pixels.
            error += movesInward ? 2 * (near - far + 1) : (2 * near) + 1;
        }

        void PlotMirrored(int across, int down)
        {
            Plot(centreX + across, centreY + down, colour);
            Plot(centreX - across, centreY + down, colour);
            Plot(centreX + across, centreY - down, colour);
            Plot(centreX - across, centreY - down, colour);
        }
    }

    private void Row(int left, int right, int y, byte colour)
    {
        var (first, last) = (Math.Max(left, 0), Math.Min(right, Width - 1));
        if (y is >= 0 and < Height && first <= last)
        {
            // The base is a multiple of 256, so a row lies in one page of memory. Plotting its first pixel makes that page writable.
            Plot(first, y, colour);
            MemoryMarshal.CreateSpan(ref memory.OwnedCell(Base!.Value + (y * Width) + first), last - first + 1).Fill(colour);
        }
    }
}
