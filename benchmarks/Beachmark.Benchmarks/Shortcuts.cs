using System.Diagnostics;

namespace Beachmark.Benchmarks;

/// <summary>
/// Measures each shortcut for a crack at a surface against the face method, and writes docs/theory/shortcuts.md.
/// </summary>
internal static class Shortcuts
{
    private const double Thickness = 20;
    private const double FinalDepth = 8;

    // So wide that its edges change no K.
    private const double Width = 1e5;

    private static readonly double[] BendingShares = [0, 0.5, 1];

    private static readonly (string Name, Outline Outline)[] Shapes =
    [
        ("Circle", Outline.Circle(1)),
        ("3:1 ellipse along the face", Outline.Ellipse(3, 1).WithArea(Math.PI)),
        ("2:1 ellipse into the depth", Outline.Ellipse(1, 2).WithArea(Math.PI)),
        ("Five petals", Outline.Flower(1, 5, 0.3).WithArea(Math.PI)),
    ];

    // Null puts the defect's centre on the face.
    private static readonly double?[] Ligaments = [null, 0.2, 0.5, 1.5];

    private static readonly Method[] ForDefects = [Method.InfiniteBody, Method.Murakami, Method.HalfEllipse];

    private static readonly Method[] ForSurfaceCracks =
    [
        Method.Rms,
        Method.TwoPoint,
        Method.TwoPointNewman,
        Method.TwoPointWu,
    ];

    public static void Write()
    {
        var clock = Stopwatch.StartNew();
        Trial[] defects = [.. BendingShares.SelectMany(Defects)];
        Trial[] surfaceCracks = [.. BendingShares.SelectMany(SurfaceCracks)];
        File.WriteAllText("docs/theory/shortcuts.md", Page(defects, surfaceCracks));
        int count = defects.Length + surfaceCracks.Length;
        Console.WriteLine(Invariant($"{count} comparisons took {clock.Elapsed.TotalSeconds:F0} s."));
    }

    private static IEnumerable<Trial> Defects(double bending)
    {
        var body = PlanarBody.Plate(Thickness, width: null, 1 - bending, bending);
        foreach ((string name, Outline shape) in Shapes)
        {
            foreach (double? ligament in Ligaments)
            {
                double shift = ligament is { } gap ? gap - shape.Points.Min(z => z.Imaginary) : 0;
                string place = ligament is null ? "cut in half" : Invariant($"{ligament}");
                yield return Trial.Of(
                    $"{name} | {place}",
                    bending,
                    new PlanarCrack(shape.Translate(0, shift)) { Body = body }
                );
            }
        }
    }

    private static IEnumerable<Trial> SurfaceCracks(double bending)
    {
        foreach (double a in new[] { 1.0, 4 })
        {
            foreach (double aspect in new[] { 0.2, 0.5, 1 })
            {
                var crack = EllipticalCrack.Surface(a, a / aspect, Thickness, Width, 1 - bending, bending);
                yield return Trial.Of(Invariant($"{a / Thickness} | {aspect}"), bending, crack);
            }
        }
    }

    private static string Page(Trial[] defects, Trial[] surfaceCracks)
    {
        double worstEstimate = defects.Concat(surfaceCracks).Max(trial => trial.Exact.ErrorEstimate!.Value);
        return Invariant(
            $"""
            # How far the shortcuts err at a free surface

            A defect near a surface is often assessed by a **shortcut**, which ignores the surface or puts a simpler
            crack in the defect's place. [The reference](../reference/free-surfaces.md#the-shortcuts) defines the usual
            ones, and `beachmark compare` runs them on your own case. This page gives their errors over a grid of cases,
            against [the method `face`](free-surfaces.md), which solves the real shape.

            Each crack grows to a depth of {FinalDepth} in a plate {Thickness} thick, under Paris's law with m = 3.
            Poisson's ratio is 0.3. The **bending share** is the part of the stress at the face that is due to bending.
            The **span** is the crack's whole length along the face.

            Each figure is the shortcut's value over that of `face`, less 1. **A life that is too long is unsafe, and so
            is a K or a span that is too small.** The error estimate of `face` itself is at most
            {100 * worstEstimate:F1}%.

            This command writes the page:
            `dotnet run -c Release --project benchmarks/Beachmark.Benchmarks -- shortcuts`.

            ## The range of each shortcut

            The first three rows are for the defects of the next section, and the other four for the surface cracks
            after it.

            | Method | Cases | Highest K at the start | Life | Final span | Lives over 2% too long |
            |---|---|---|---|---|---|
            {string.Join('\n', ForDefects.Select(method => Range(method, defects)))}
            {string.Join('\n', ForSurfaceCracks.Select(method => Range(method, surfaceCracks)))}

            ## Defects at and under the face

            Each whole defect has the area of a circle of radius 1. Its **ligament** is the metal between it and the
            face at the start. A cell gives three errors: that in the highest K at the start, that in the life (in
            bold), and that in the final span. Between two petals K has a sharp peak, which matters little to the life.

            {Tables("Shape | Ligament", ForDefects, defects)}

            ## Surface cracks

            Each crack starts as a half ellipse of depth a and half length c, and t is the plate's thickness. A cell
            gives the same three errors. All four [rules](handbook-cracks.md#how-the-shape-changes) take K from Newman
            and Raju's equations, whose highest value is often at the face itself. The method `face` takes it from just
            below the face.

            {Tables("a/t | a/c", ForSurfaceCracks, surfaceCracks)}

            """
        );
    }

    private static string Range(Method method, Trial[] trials)
    {
        const double ClearlyUnsafe = 0.02;
        Errors[] errors = [.. trials.Select(trial => trial.ErrorsOf(method)).OfType<Errors>()];
        string Spread(Func<Errors, double> of) => $"{Percent(errors.Min(of))} to {Percent(errors.Max(of))}";
        string spreads = $"{Spread(e => e.K)} | {Spread(e => e.Life)} | {Spread(e => e.Span)}";
        return Invariant($"| `{method}` | {errors.Length} | {spreads} | {errors.Count(e => e.Life > ClearlyUnsafe)} |");
    }

    private static string Tables(string heads, Method[] methods, Trial[] trials)
    {
        static string Cell(Errors? errors) =>
            errors is null ? "refused" : $"{Percent(errors.K)}, **{Percent(errors.Life)}**, {Percent(errors.Span)}";
        string Row(Trial trial) =>
            $"| {trial.Name} | {string.Join(" | ", methods.Select(trial.ErrorsOf).Select(Cell))} |";
        string Table(IGrouping<double, Trial> sameLoad) =>
            Invariant(
                $"""
                ### Bending share {sameLoad.Key}

                | {heads} | {string.Join(" | ", methods.Select(method => $"`{method}`"))} |
                |---|---|{string.Concat(methods.Select(_ => "---|"))}
                {string.Join('\n', sameLoad.Select(Row))}
                """
            );
        return string.Join("\n\n", trials.GroupBy(trial => trial.Bending).Select(Table));
    }

    private static string Percent(double share) => Invariant($"{100 * share:+0;-0;0}%");

    private sealed record Errors(double K, double Life, double Span);

    private sealed record Trial(string Name, double Bending, IReadOnlyList<MethodComparison> Rows)
    {
        public GrowthResult Exact => ResultOf(Method.Face) ?? throw new InvalidOperationException($"{Name} failed.");

        public static Trial Of(string name, double bending, Crack crack)
        {
            var fatigueCase = new FatigueCase
            {
                Crack = crack,
                Law = new ParisLaw(1e-12, 3),
                Load = CyclicLoad.ConstantAmplitude(100),
                Stop = new() { Depth = FinalDepth },
            };
            return new Trial(name, bending, fatigueCase.Compare());
        }

        /// <summary>Null if the method refused the case.</summary>
        public Errors? ErrorsOf(Method method)
        {
            if (ResultOf(method) is not { } result)
                return null;
            return new Errors(
                (result.Initial.KMax / Exact.Initial.KMax) - 1,
                (result.Cycles!.Value / Exact.Cycles!.Value) - 1,
                (Span(result.Final) / Span(Exact.Final)) - 1
            );
        }

        private static double Span(CrackState state) =>
            state is EllipticalState ellipse ? 2 * ellipse.C : ((PlanarState)state).Span;

        private GrowthResult? ResultOf(Method method)
        {
            GrowthResult? result = Rows.Single(row => row.Method == method).Result;
            if (result is null || result.Stop == StopReason.Size)
                return result;
            throw new InvalidOperationException(
                Invariant($"{Name}, bending {Bending}: {method} ended in {result.Stop}.")
            );
        }
    }
}
