namespace Beachmark.Files.Images;

/// <summary>A connected part of a mask.</summary>
/// <param name="X">The column of its first pixel in reading order, which is in the top row of its box.</param>
/// <param name="Box">The least box that holds it.</param>
/// <param name="Pixels">How many it has.</param>
internal readonly record struct Region(int X, PixelBox Box, int Pixels)
{
    /// <summary>The size of a block of 3 by 3. A smaller region could be noise, or a few hot pixels.</summary>
    public const int FewestSolidPixels = 9;

    public bool IsSolid => Pixels >= FewestSolidPixels;
}

/// <summary>The pixels of an image that are lighter, or darker, than one level.</summary>
internal sealed record Mask(GreyImage Image, double Level, bool Light)
{
    /// <summary>Whether the levels only name regions, so that they tell nothing of where an edge lies.</summary>
    public bool IsLabelled { get; init; }

    /// <summary>
    /// Whether this is the rest of such a mask. Pixels of a defect that touch at a corner are connected, so those of
    /// the rest are connected only by their sides.
    /// </summary>
    public bool IsComplement { get; private init; }

    /// <summary>Such as "darker than 90".</summary>
    public string Description => $"{(Light ? "lighter" : "darker")} than {ShownLevel}";

    // Four digits, or all the whole ones of a 16-bit level.
    private string ShownLevel => Math.Abs(Level) >= 1000 ? Invariant($"{Level:0.#}") : Invariant($"{Level:G4}");

    public Mask Complement() => this with { IsComplement = !IsComplement };

    public bool Holds(float level) => (Light ? level > Level : level < Level) != IsComplement;

    /// <summary>False beyond the image.</summary>
    public bool Contains(int x, int y) => IsInImage(x, y) && Holds(Image[x, y]);

    public bool IsInImage(int x, int y) => x >= 0 && x < Image.Width && y >= 0 && y < Image.Height;

    /// <summary>Whether the region lies clear of the border.</summary>
    public bool IsInside(Region region) => region.Box.SidesReached(Image.Bounds) == 0;

    /// <summary>Every region, the largest first.</summary>
    public List<Region> Regions()
    {
        float[] levels = Image.Levels;
        var flood = new Flood(this, Image.Bounds);
        var regions = new List<Region>();
        for (int pixel = 0; pixel < levels.Length; pixel++)
        {
            if (!flood.Reached[pixel] && Holds(levels[pixel]))
                regions.Add(flood.From(pixel % Image.Width, pixel / Image.Width));
        }

        return [.. regions.OrderByDescending(region => region.Pixels)];
    }

    /// <summary>Which pixels of the region's box belong to it, row by row.</summary>
    public bool[] PixelsOf(Region region)
    {
        var flood = new Flood(this, region.Box);
        flood.From(region.X, region.Box.Top);
        return flood.Reached;
    }

    public float[] LevelsOf(Region region)
    {
        bool[] belongs = PixelsOf(region);
        return [.. Image.Crop(region.Box).Levels.Where((_, pixel) => belongs[pixel])];
    }

    /// <summary>Which pixels of the image belong to a region that touches the border, row by row.</summary>
    public bool[] JoinedToBorder()
    {
        var flood = new Flood(this, Image.Bounds);
        for (int y = 0; y < Image.Height; y++)
        {
            bool isOuterRow = y == 0 || y == Image.Height - 1;
            int step = isOuterRow ? 1 : Math.Max(1, Image.Width - 1);
            for (int x = 0; x < Image.Width; x += step)
            {
                if (!flood.Reached[(y * Image.Width) + x] && Contains(x, y))
                    flood.From(x, y);
            }
        }

        return flood.Reached;
    }

    // A breadth-first search of the mask within one box.
    private sealed class Flood(Mask mask, PixelBox limits)
    {
        private readonly Queue<(int X, int Y)> waiting = new();

        public bool[] Reached { get; } = new bool[limits.Width * limits.Height];

        public Region From(int startX, int startY)
        {
            int left = startX;
            int right = startX;
            int top = startY;
            int bottom = startY;
            int count = 0;
            Visit(startX, startY);
            while (waiting.TryDequeue(out (int X, int Y) pixel))
            {
                count++;
                left = Math.Min(left, pixel.X);
                right = Math.Max(right, pixel.X);
                top = Math.Min(top, pixel.Y);
                bottom = Math.Max(bottom, pixel.Y);
                VisitNeighbours(pixel.X, pixel.Y);
            }

            return new Region(startX, PixelBox.Between(left, top, right + 1, bottom + 1), count);
        }

        private void VisitNeighbours(int x, int y)
        {
            Visit(x - 1, y);
            Visit(x + 1, y);
            Visit(x, y - 1);
            Visit(x, y + 1);
            if (mask.IsComplement)
                return;
            Visit(x - 1, y - 1);
            Visit(x + 1, y - 1);
            Visit(x - 1, y + 1);
            Visit(x + 1, y + 1);
        }

        private void Visit(int x, int y)
        {
            if (x < limits.Left || x >= limits.Right || y < limits.Top || y >= limits.Bottom)
                return;
            int index = ((y - limits.Top) * limits.Width) + x - limits.Left;
            if (Reached[index] || !mask.Holds(mask.Image[x, y]))
                return;
            Reached[index] = true;
            waiting.Enqueue((x, y));
        }
    }
}
