using System.Globalization;
using Beachmark.Files.Kinds;
using Beachmark.Files.Results;
using Beachmark.Tests.Support;

namespace Beachmark.Tests.Wording;

/// <summary>Each length keeps one meaning and has a plain name. The expected values are the cases' own.</summary>
public sealed class LengthNameTests : IDisposable
{
    private const string Plate = """
        units = { length = "mm", stress = "MPa" }
        law = { type = "paris", C = 1e-12, m = 3 }
        crack = { type = "surface", a = 2, c = 4 }
        body = { thickness = 25, width = 1000 }
        load = { max = 100 }
        stop = { size = 140 }
        """;

    private readonly Workspace work = new();

    public static TheoryData<string> Kinds => [.. CrackKinds.Current.All.Select(kind => kind.Name)];

    public void Dispose() => work.Dispose();

    [Theory]
    [InlineData("surface", "Depth a", "Half length c", 280)]
    [InlineData("corner", "Depth a along the edge", "Length c along the face", 140)]
    [InlineData("hole-corner", "Depth a along the bore", "Length c from the bore", 140)]
    public void AfterBreakthroughTheDepthIsTheThicknessAndTheSizeIsC(string type, string a, string c, double span)
    {
        string text = Plate.Replace("surface", type, StringComparison.Ordinal);
        string[] hole = type == "hole-corner" ? ["--set", "body.hole_diameter=30", "--set", "crack.cracks=1"] : [];
        Reply summary = Workspace.Run(["run", work.Write("case.toml", text), "--out", work["out"], .. hole]);
        Assert.Matches($@"{a} \[mm\] +2 +25\r?\n", summary.Out);
        Assert.Matches($@"{c} \[mm\] +4 +140\r?\n", summary.Out);
        Assert.Contains($"until the {c.ToLowerInvariant()} reaches", summary.Out, StringComparison.Ordinal);

        var result = new Reply(0, File.ReadAllText(work["out/result.json"]), "");
        Assert.Equal(25, result.Number("final.depth"));
        Check.Near(span, result.Number("final.span"), 1e-9);
        Check.Near(140, result.Number("final.a"), 1e-9);
        Assert.Equal(a.ToLowerInvariant(), result["initial.size_name"].GetString());
        Assert.Equal(c.ToLowerInvariant(), result["final.size_name"].GetString());

        string[][] history = [.. File.ReadLines(work["out/history.csv"]).Select(line => line.Split(','))];
        int depth = Array.IndexOf(history[0], "depth [mm]");
        double[] depths = [.. history.Skip(1).Select(row => double.Parse(row[depth], CultureInfo.InvariantCulture))];
        Assert.Equal(depths.Order(), depths);
        Assert.Equal(25, depths[^1]);
    }

    [Fact]
    public void TheCriticalSizeIsNamedForTheLengthThatItIsAtFailure()
    {
        string path = work.Write("case.toml", Plate);
        Reply reply = Workspace.Run("allow", path, "--set", "material.toughness=2200", "--out", work["out"]);
        Assert.Matches(@"Critical size: 1\d\d[.\d]* mm, as the half length c\.", reply.Out);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void EveryFieldThatIsShownHasANameAndADefinition(string type)
    {
        string template = CrackKinds.Current.All.Single(kind => kind.Name == type).Template;
        FatigueCase read = CaseFile.Load(work.Write("case.toml", template)).Read().Value;
        CrackState state = read.StressIntensity(null, Check.Token).State;
        FieldName[] names =
        [
            .. StateFields.Shown(read.Crack, state).Select(field => FieldName.Of(field.Name, read.Crack, state)),
        ];
        Assert.All(names, name => Assert.EndsWith(".", name.Definition, StringComparison.Ordinal));
        Assert.Distinct(names.Select(name => name.Words));
        Assert.NotEqual(FieldName.Of("size"), FieldName.OfSize(read.Crack, state));
    }

    [Fact]
    public void TheLowestKOnAFrontIsNotShownAsTheMinimumOfTheCycle()
    {
        string path = work.Write("case.toml", Workspace.Circle);
        Reply summary = Workspace.Run("sif", path, "--set", "output.probes=[[-2,0]]", "--out", work["out"]);
        Assert.Matches(@"Probe 1: y \[mm\] +0\r?\n", summary.Out);

        // Sneddon's K = 2 S sqrt(a / pi), at the peak of 500 MPa.
        string k = (1000 / Math.Sqrt(Math.PI)).ToString("F1", CultureInfo.InvariantCulture)[..3];
        Assert.Matches($@"Lowest K on the front \[MPa\*sqrt\(mm\)\] +{k}", summary.Out);
        Assert.Contains("K is given at the peak of the load.", summary.Out, StringComparison.Ordinal);
        Assert.DoesNotContain("k_min", summary.Out, StringComparison.Ordinal);
    }
}
