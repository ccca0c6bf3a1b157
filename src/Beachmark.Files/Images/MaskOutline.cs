using Beachmark.Files.Cases;

namespace Beachmark.Files.Images;

/// <summary>Outlines from a mask or a grey image. The origin is the image's bottom left corner, with y up.</summary>
internal static class MaskOutline
{
    public static Outline[] Read(string path, Entry options)
    {
        Entry size = options.Required("pixel_size", $"the side of a pixel, as in outline = {{ file = \"{Path.GetFileName(path)}\", pixel_size = \"5 um\" }}");
        double pixel = Require.Positive(size.Length(), size.Key);
        int most = options["select"] is not { } select ? 1
            : select.Value is not NumberSetting ? (select.Choice("largest", "all") == "all" ? int.MaxValue : 1)
            : select.Integer() is > 0 and int count ? count : throw select.Error("must be \"largest\", \"all\", or how many of the largest regions to take");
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

        int fewest = options["min_pixels"]?.Integer() ?? 1;
        Mask.Region[] chosen = [.. regions.Take(most).Where(region => region.Pixels >= fewest)];
        if (chosen.Length == 0) throw options["min_pixels"]!.Error(Invariant($"leaves no defect: the largest region of {path} has {regions[0].Pixels} pixels"));
        PlanarCrack.RequireCount(chosen.Length);
        CaseContext context = options.Context;
        if (regions.Count > chosen.Length)
        {
            string used = chosen.Length == 1 ? Invariant($"The largest ({chosen[0].Pixels} pixels) is") : Invariant($"The {chosen.Length} largest are");
            context.Warn("regions-ignored", Invariant(
                $"{name} has {regions.Count} regions. {used} used; the other {regions.Count - chosen.Length} ({regions.Skip(chosen.Length).Sum(r => r.Pixels)} pixels in all) are left out."));
        }

        if (onBorder > chosen[^1].Pixels)
            context.Warn("border-region", Invariant($"In {name} a larger region {phase} ({onBorder} pixels) touches the border, and is taken as background."));
        (List<Point> Contour, long Enclosed)[] traced = [.. chosen.Select(mask.Trace)];
        if (traced.Sum(region => region.Enclosed) - chosen.Sum(region => region.Pixels) is > 0 and var holes)
            context.Warn("holes-filled", Invariant($"Holes in the defect in {name} ({holes} pixels) were filled."));
        return [.. traced.Select(region => Traced(region.Contour.Select(p => new Point(pixel * (left + p.X), pixel * (whole.Height - top - p.Y))), region.Enclosed, pixel))];
    }

    // The contour cuts corners, so it is scaled to the area of its pixels.
    private static Outline Traced(IEnumerable<Point> contour, long pixels, double pixel)
    {
        var outline = Outline.Polygon(contour);
        Point centre = outline.Centroid;
        return Outline.Polygon(outline.Translate(-centre.X, -centre.Y).WithArea(pixels * pixel * pixel).Translate(centre.X, centre.Y).Points.Select(Point.Of), pixel);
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
