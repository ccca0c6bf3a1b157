using System.Numerics;

namespace Beachmark.Benchmarks;

/// <summary>The face solver's costliest kinds of job: many pores, rough outlines, thresholds and histories.</summary>
internal static class FaceHardCases
{
    /// <summary>Each job by name. Those of real masks need the folder that holds them.</summary>
    public static IEnumerable<(string Name, FatigueCase Case)> All(string? masks)
    {
        yield return ("10 pores, half-space", Grown(Slice(10), PlanarBody.HalfSpace, 4));
        yield return ("20 pores, plate", Grown(Slice(20), PlanarBody.Plate(SliceSide(20) + 2), 3));
        yield return ("30 pores, half-space", Grown(Slice(30), PlanarBody.HalfSpace, 3));

        FatigueCase rough = Grown([Blob(new Random(1)).Translate(0, 0.3)], PlanarBody.HalfSpace, 5);
        yield return ("Rough, with a threshold", rough with { Law = new ParisLaw(1, 3, threshold: 1.2) });
        var random = new Random(2);
        CyclicLoad history = CyclicLoad.FromSeries([.. Enumerable.Range(0, 400).Select(_ => random.NextDouble())]);
        yield return (
            "Rough, with a history",
            rough with
            {
                Law = new ParisLaw(1e-9, 3, threshold: 0.8),
                Load = history,
            }
        );
        if (masks is null)
            yield break;

        Outline[] pores = JustUnderFace(Traced(Path.Combine(masks, "ct-five-pores.png")));
        double depth = pores.Max(outline => outline.Points.Max(z => z.Imaginary));
        yield return ("CT slice, half-space", Grown(pores, PlanarBody.HalfSpace, 10));
        yield return ("CT slice, plate", Grown(pores, PlanarBody.Plate(1.5 * depth), 10));
        Outline[] forked = JustUnderFace(Traced(Path.Combine(masks, "break-forked.png")));
        yield return ("Forked mask, half-space", Grown(forked, PlanarBody.HalfSpace, 10));
    }

    /// <summary>The outlines of a mask, or all the pores of the CT slice.</summary>
    public static IReadOnlyList<Outline> Traced(string path)
    {
        // The CT slice is grey, with dark pores. The others are masks.
        bool isScan = Path.GetFileName(path).StartsWith("ct-", StringComparison.Ordinal);
        string options = isScan ? ", defect = 'dark', threshold = 90, select = 'all'" : "";
        string text = $$"""
            units = { length = "mm", stress = "MPa" }
            load = { max = 1 }
            crack = { type = "planar", outline = { file = '{{path}}', pixel_size = 0.01{{options}} } }
            """;
        return ((PlanarCrack)CaseFile.Parse(text).Read().Value.Crack).Outlines;
    }

    /// <summary>The radius of the circle of their total area.</summary>
    public static double AreaRadius(IEnumerable<Outline> outlines) =>
        Math.Sqrt(outlines.Sum(outline => outline.Area) / Math.PI);

    // To that many times their area radius.
    private static FatigueCase Grown(Outline[] outlines, PlanarBody body, double times) =>
        new()
        {
            Crack = new PlanarCrack(outlines) { Body = body },
            Law = new ParisLaw(1, 3),
            Load = CyclicLoad.ConstantAmplitude(1),
            Stop = new StopRules { Size = times * AreaRadius(outlines) },
        };

    private static Outline[] JustUnderFace(IReadOnlyList<Outline> outlines)
    {
        double low = outlines.Min(outline => outline.Points.Min(z => z.Imaginary));
        return [.. outlines.Select(outline => outline.Translate(0, (0.2 * AreaRadius(outlines)) - low))];
    }

    // The pores cover about a twentieth of the square.
    private static double SliceSide(int pores) => 5.5 * Math.Sqrt(pores);

    // Made-up rough pores with area radii from 0.4 to 1, scattered over a square under the face.
    private static Outline[] Slice(int count)
    {
        const double LeastSpacing = 2.8;
        var random = new Random(count);
        double side = SliceSide(count);
        var centres = new List<Complex>();
        while (centres.Count < count)
        {
            var centre = new Complex(side * random.NextDouble(), 1 + (side * random.NextDouble()));
            if (centres.TrueForAll(other => (other - centre).Magnitude > LeastSpacing))
                centres.Add(centre);
        }

        return
        [
            .. centres.Select(centre =>
                Blob(random)
                    .WithArea(Math.PI * Math.Pow(0.4 + (0.6 * random.NextDouble()), 2))
                    .Translate(centre.Real, centre.Imaginary)
            ),
        ];
    }

    // About a unit circle, with waves of up to 11 to the turn.
    private static Outline Blob(Random random)
    {
        const int Points = 200;
        (int Number, double Height, double Phase)[] waves =
        [
            .. Enumerable.Range(2, 10).Select(k => (k, 0.35 * random.NextDouble() / k, Math.Tau * random.NextDouble())),
        ];
        double Radius(double angle) => Math.Exp(waves.Sum(w => w.Height * Math.Cos((w.Number * angle) + w.Phase)));
        return Outline.Polygon(
            Enumerable
                .Range(0, Points)
                .Select(i => Math.Tau * i / Points)
                .Select(angle => Point.Of(Complex.FromPolarCoordinates(Radius(angle), angle)))
        );
    }
}
