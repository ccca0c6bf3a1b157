namespace Beachmark.Cli;

/// <summary>
/// Most of a short run goes to loading and compiling code. While the first core reads the command line and the case,
/// a second one loads the solver and the JSON writer, by running a tiny case of the same kind.
/// </summary>
internal static class Preload
{
    // A case is a page of text. Anything longer is not worth reading twice.
    private const int LongestCaseBytes = 100_000;

    // One short step of growth reaches nearly all of a solver's code.
    private const double SlightlyLarger = 1.01;

    private const string HandbookCase = """
        units = { length = "mm", stress = "MPa" }
        law = { type = "paris", C = 1e-12, m = 3 }
        crack = { type = "surface", a = 1, c = 1 }
        body = { thickness = 9, width = 99 }
        load = { max = 100 }
        stop = { size = "1.01 mm" }
        """;

    public static void Start(string[] arguments)
    {
        if (Environment.ProcessorCount > 1 && arguments is [_, var path, ..])
            new Thread(() => Rehearse(TextOf(path))) { IsBackground = true }.Start();
    }

    /// <summary>Guesses the solver from a case's words. A wrong guess costs only the second core's time.</summary>
    internal static void Rehearse(string caseText)
    {
        bool Mentions(string word) => caseText.Contains(word, StringComparison.Ordinal);
        if (Mentions("\"2d\""))
            Grow(CrackedSquare(), stopAt: SlightlyLarger - 1);
        else if (Mentions("\"planar\""))
            Grow(Pore(atSurface: Mentions("[body]")), stopAt: SlightlyLarger);
        else
            ReadAndGrowHandbookCrack();
    }

    /// <summary>Empty unless the path is a small plain file. The first core reports whatever is wrong with it.</summary>
    internal static string TextOf(string path)
    {
        try
        {
            // A pipe can be read only once. It has no length, but a link to one, such as /dev/stdin, has.
            var file = new FileInfo(path);
            bool isPlain = file is { Exists: true, LinkTarget: null, Length: > 0 and < LongestCaseBytes };
            return isPlain && file.Extension == ".toml" ? File.ReadAllText(path) : "";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return "";
        }
    }

    // A handbook life takes no time, so the readers and the JSON writer come before the solver.
    private static void ReadAndGrowHandbookCrack()
    {
        var file = CaseFile.Parse(HandbookCase);
        _ = new Analysis().Check(file).Json;
        _ = new Analysis().Run(file).Json;
    }

    private static void Grow(Crack crack, double stopAt)
    {
        var tiny = new FatigueCase
        {
            Crack = crack,
            Law = new ParisLaw(c: 1e-12, m: 3),
            Load = CyclicLoad.ConstantAmplitude(max: 100),
            Material = new() { YoungsModulus = 2e5, PoissonsRatio = 0.3 },
            Stop = new() { Size = stopAt },
            Tolerance = 0.1,
            Threads = 1,
        };
        _ = new Analysis().Run(tiny, new CaseUnits("mm", "MPa"), "").Json;
    }

    // A dodecagon of unit area radius, since most outlines are polygons.
    private static PlanarCrack Pore(bool atSurface)
    {
        const int Sides = 12;
        const double Depth = 4;
        var corners = new Point[Sides];
        for (int i = 0; i < Sides; i++)
            corners[i] = new Point(Math.Cos(Math.Tau * i / Sides), Math.Sin(Math.Tau * i / Sides));
        Outline outline = Outline.Polygon(corners).WithArea(Math.PI).Translate(0, Depth);
        return new PlanarCrack(outline) { Body = atSurface ? PlanarBody.HalfSpace : null };
    }

    private static PartCrack CrackedSquare()
    {
        var square = new Part
        {
            Outline = [new(-4, -4), new(4, -4), new(4, 4), new(-4, 4)],
            PlaneStrain = true,
            Boundary =
            [
                BoundaryCondition.Traction(new(Edge: 1), 0, -1),
                BoundaryCondition.Traction(new(Edge: 3), 0, 1),
            ],
        };
        return new PartCrack(
            square,
            [
                [new(-1, 0), new(1, 0)],
            ]
        );
    }
}
