using Beachmark.Files.Cases;

namespace Beachmark.Files.Images;

/// <summary>An outline from a mask or a grey image. The origin is the image's bottom left corner, with y up.</summary>
internal static class MaskOutline
{
    public static Outline Read(string path, Entry options)
    {
        Entry size = options.Required("pixel_size", $"the side of a pixel, as in outline = {{ file = \"{Path.GetFileName(path)}\", pixel_size = \"5 um\" }}");
        double pixel = Require.Positive(size.Length(), size.Key);
        options["select"]?.Choice("largest");
        GreyImage whole = GreyImage.Read(path);
        (GreyImage image, int left, int top) = options["region"] is { } window ? Crop(whole, window) : (whole, 0, 0);
        (float darkest, float lightest) = (image.Levels.Min(), image.Levels.Max());
        if (darkest == lightest) throw new InputException(Invariant($"{path} is empty: every pixel has the level {darkest}, so it shows no defect"));
        double level = options["threshold"]?.Number() ?? (darkest + (double)lightest) / 2;
        if (level < darkest || level > lightest) throw options["threshold"]!.Error(Invariant($"is outside the levels of {path}, {darkest} to {lightest}"));

        bool light = options["defect"] is { } defect ? defect.Choice("light", "dark") == "light" : BorderIsDark(image, level);
        var mask = new Mask(image, level, light);
        (List<Mask.Region> regions, int onBorder) = mask.Regions();
        string phase = Invariant($"{(light ? "lighter" : "darker")} than {level:G6}"), name = Path.GetFileName(path);
        if (regions.Count == 0)
        {
            throw new InputException($"{path} shows no defect: no region {phase} lies clear of the border. " +
                $"Leave a margin round the defect, or set {options.Key}.defect or {options.Key}.threshold");
        }

        Mask.Region largest = regions[0];
        (List<Point> contour, long enclosed) = mask.Trace(largest);
        CaseContext context = options.Context;
        if (regions.Count > 1)
        {
            context.Warn("regions-ignored", Invariant(
                $"{name} has {regions.Count} regions. The largest ({largest.Pixels} pixels) is used; the other {regions.Count - 1} ({regions.Sum(r => r.Pixels) - largest.Pixels} pixels in all) are left out."));
        }

        if (onBorder > largest.Pixels)
            context.Warn("border-region", Invariant($"In {name} a larger region {phase} ({onBorder} pixels) touches the border, and is taken as background."));
        if (enclosed > largest.Pixels) context.Warn("holes-filled", Invariant($"Holes in the defect in {name} ({enclosed - largest.Pixels} pixels) were filled."));

        var outline = Outline.Polygon(contour.Select(p => new Point(pixel * (left + p.X), pixel * (whole.Height - top - p.Y))));
        Point centre = outline.Centroid;
        outline = outline.Translate(-centre.X, -centre.Y).WithArea(enclosed * pixel * pixel).Translate(centre.X, centre.Y);
        return Outline.Polygon(outline.Points.Select(Point.Of), pixel);
    }

    private static bool BorderIsDark(GreyImage image, double level)
    {
        IEnumerable<int> rows = Enumerable.Range(0, image.Width).SelectMany(x => (int[])[x, ((image.Height - 1) * image.Width) + x]);
        IEnumerable<int> sides = Enumerable.Range(0, image.Height).SelectMany(y => (int[])[y * image.Width, ((y + 1) * image.Width) - 1]);
        return rows.Concat(sides).Sum(i => image.Levels[i] > level ? -1 : 1) >= 0;
    }

    private static (GreyImage Image, int Left, int Top) Crop(GreyImage image, Entry region)
    {
        if (region.Items().Select(item => item.Integer()).ToArray() is not [>= 0 and int left, >= 0 and int top, >= 3 and int width, >= 3 and int height]
            || width > image.Width - left || height > image.Height - top)
        {
            throw region.Error(Invariant($"must be [left, top, width, height] in pixels, within the image's {image.Width} x {image.Height}"));
        }

        float[] levels = new float[width * height];
        for (int y = 0; y < height; y++) Array.Copy(image.Levels, ((top + y) * image.Width) + left, levels, y * width, width);
        return (new GreyImage(width, height, levels), left, top);
    }
}
