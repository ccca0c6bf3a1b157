using System.Text.Json.Nodes;
using Beachmark.Files.Cases;
using Beachmark.Files.Charts;
using Beachmark.Files.Kinds;
using Beachmark.Files.Results;
using Beachmark.Files.Schemas;
using Beachmark.Files.Units;
using Beachmark.Growth;
using Beachmark.Growth.Models;
using Beachmark.Handbook;
using Beachmark.Tests.Support;

namespace Beachmark.Tests.Files;

/// <summary>Kinds of crack that the source knows nothing of go from a case file to every output.</summary>
public sealed class NewKindTests : IDisposable
{
    // Made-up numbers.
    private const string Common = """
        units = { length = "mm", stress = "MPa" }
        law = { type = "paris", C = 1e-12, m = 3 }
        load = { max = 100 }
        stop = { size = 4 }
        method = { tolerance = 1e-7 }

        """;

    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public void AThroughCrackNeedsOnlyItsFactorAndItsKeys() => CrackKinds.Including(new RowKind(), () =>
        {
            Reply reply = RunToFolder(CaseTemplates.Text("row"));

            // With m = 2, dN = da / (C S^2 p tan(pi a / p)), whose integral is a logarithm of a sine.
            double exact = Math.Log(Math.Sin(0.4 * Math.PI) / Math.Sin(0.1 * Math.PI)) / (1e-9 * 1e4 * Math.PI);
            Reply squared = work.Json("run", CaseTemplates.Text("row"), "law.m=2", "law.C=1e-9");
            Assert.Equal(1, squared.Number("cycles") / exact, 1e-6);
            Assert.Equal(100 * Math.Sqrt(10 * Math.Tan(0.1 * Math.PI)), reply.Number("initial.k_max"), 1e-9);
            Assert.StartsWith("step,cycles,size [mm],k_max [MPa*sqrt(mm)],a [mm]\n", Output("history.csv"));
            Assert.Contains("<svg", Output("size.svg"));
            Assert.Contains("<svg", Output("law.svg"));
            Assert.Contains("body.pitch", Output("report.html"));
        });

    [Fact]
    public void ItsKeysReachTheMessagesTheSchemaAndTheManual() => CrackKinds.Including(new RowKind(), () =>
        {
            string text = CaseTemplates.Text("row");
            work.Json("run", text, "body.pich=1").IsBadInput("Did you mean pitch?");
            work.Json("run", text, "body={}").IsBadInput("body.pitch is missing; give the distance between");
            work.Json("run", text, "body.pitch=-1").IsBadInput("body.pitch is -1; it must be greater than 0");
            work.Json("run", text, "body.pitch='1 MPa'").IsBadInput("it must be a length");
            work.Json("run", text, "crack.type=edge").IsBadInput("body.pitch is not a key");

            JsonNode tables = JsonNode.Parse(CaseSchema.Json)!["properties"]!;
            Assert.Contains("row", tables["crack"]!["properties"]!["type"]!["enum"]!.AsArray().GetValues<string>());
            Assert.Equal(0, (double)tables["body"]!["properties"]!["pitch"]!["exclusiveMinimum"]!);
            Assert.Contains(
                "| `pitch` | row | a length above 0 |  | `pitch` gives the distance",
                KeyReference.Markdown
            );
            Assert.Contains("row", CaseTemplates.Names);
        });

    [Fact]
    public void ACrackWithItsOwnStateBringsItsOwnFieldsAndFigures() => CrackKinds.Including(new PennyKind(), () =>
        {
            Reply reply = RunToFolder(CaseTemplates.Text("penny"));

            // Paris's law with K = 2 S sqrt(a / pi), from a = 1 to 4.
            double exact = 1 / (1e-12 * Math.Pow(200 / Math.Sqrt(Math.PI), 3));
            Assert.Equal(1, reply.Number("cycles") / exact, 1e-6);
            Assert.Equal(8, reply.Number("final.diameter"), 1e-6);
            Assert.Contains("diameter [mm]", Output("history.csv"));
            Assert.Contains("diameter [mm]", Output("diameter.svg"));
            Assert.Contains("handbook: The penny stays round.", Output("report.html"));
        });

    [Fact]
    public void AStateThatNoKindShowsIsAnErrorAndNotAGuess()
    {
        var error = Assert.Throws<InvalidOperationException>(() => StateFields.Of(new PennyState(1, 1)));
        Assert.Contains(nameof(PennyState), error.Message);
    }

    private Reply RunToFolder(string text)
    {
        Reply reply = Workspace.Run("run", work.Write("new.toml", text), "--json", "--out", work["out"]);
        Assert.True(reply.Exit == 0, reply.Error);
        return reply;
    }

    private string Output(string name) => File.ReadAllText(Path.Combine(work["out"], name));

    /// <summary>An endless row of collinear cracks, for which Westergaard gives K = S sqrt(p tan(pi a / p)).</summary>
    private sealed class RowOfCracks(double a, double pitch) : ThroughModel(a)
    {
        public override Limit[] Limits => [Edge(pitch / 2, "half the pitch")];

        protected override double Factor(double a) => Math.Sqrt(Math.Tan(Math.PI * a / pitch) * pitch / (Math.PI * a));
    }

    private sealed class RowKind() : ThroughKind("row")
    {
        private static readonly NumberKey Pitch = new(
            "pitch",
            Dimension.Length,
            Bounds.Positive,
            "the distance between the middles of the cracks"
        );

        public override Key[] BodyKeys => [Pitch];

        public override string Template => Common + "crack = { type = 'row', a = 1 }\nbody = { pitch = '1 cm' }";

        public override Crack Read(CrackTables tables) =>
            new ThroughCrack(new RowOfCracks(PlateKeys.A.Read(tables.Crack), Pitch.Read(tables.Body)));
    }

    private sealed class PennyState(double radius, double k) : CrackState
    {
        public override double Size => radius;

        public override double KMax => k;
    }

    /// <summary>A round crack in an infinite body, for which Sneddon gives K = 2 S sqrt(a / pi).</summary>
    private sealed class PennyModel(double radius) : CrackModel
    {
        public override Axes Start => new(radius, radius);

        public override Axes Driving(Axes at) => new(2 * Math.Sqrt(at.A / Math.PI), 2 * Math.Sqrt(at.A / Math.PI));

        public override CrackState State(Axes at, double peak) => new PennyState(at.A, peak * Driving(at).A);
    }

    private sealed class PennyCrack(PennyModel model) : Crack
    {
        public override IReadOnlyList<Method> Methods => [Method.Handbook];

        internal override StressIntensityResult Solve(Job job) => ModelGrowth.Solve(job, model);

        internal override GrowthResult Grow(Job job) => ModelGrowth.Grow(job, _ => model);

        internal override double? LeastHalfAxis => model.Start.A;

        internal override IReadOnlyList<Tip> ThresholdTips(Job job) => ModelGrowth.ThresholdTips(job, model);
    }

    private sealed class PennyKind() : CrackKind("penny")
    {
        public override Key[] CrackKeys => [PlateKeys.A];

        public override Dimension LoadDimension => Dimension.Stress;

        public override CrackView View { get; } = new PennyView();

        public override string Template => Common + "crack = { type = 'penny', a = 1 }";

        public override Crack Read(CrackTables tables) =>
            new PennyCrack(new PennyModel(PlateKeys.A.Read(tables.Crack)));
    }

    private sealed class PennyView : CrackView
    {
        public override bool Shows(CrackState state) => state is PennyState;

        public override bool Shows(Crack crack) => crack is PennyCrack;

        public override Field[] Fields(CrackState state) => [new("diameter", Dimension.Length, 2 * state.Size)];

        public override string Describe(Method method) => "The penny stays round.";

        public override IEnumerable<Chart> Charts(CrackState state, UnitSystem units) => [];

        public override IEnumerable<Chart> Charts(GrowthResult result, UnitSystem units) =>
            GrowthCurves([result], units);

        public override IEnumerable<Chart> GrowthCurves(IReadOnlyList<GrowthResult> results, UnitSystem units) =>
            [
                new("diameter", "The diameter, against cycles.", "cycles", units.Label("diameter", Dimension.Length))
                {
                    Layers = GrowthCharts.Lines(results, step => new Point(step.Cycles, 2 * step.State.Size)),
                },
            ];

        public override Sketch Sketch(CrackState state)
        {
            FrontPoint[] diameter = [new(-state.Size, 0, 0), new(state.Size, 0, 0)];
            return new Sketch([diameter], Closed: false);
        }
    }
}
