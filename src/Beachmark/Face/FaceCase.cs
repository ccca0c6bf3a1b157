using System.Collections.Concurrent;
using Beachmark.Face.Elasticity;
using Beachmark.Face.Fronts;
using Beachmark.Face.Life;
using Beachmark.Face.Meshing;
using Beachmark.Face.Topology;
using Beachmark.Growth;
using Beachmark.Numerics;

namespace Beachmark.Face;

/// <summary>
/// A problem made ready to solve: its frame, its rounded cracks, and what each resolution would cost.
/// </summary>
internal sealed class FaceCase
{
    // A front's node brings four unknowns in the ring, and about four in the triangles.
    private const int UnknownsPerNode = 8;

    // At the finest levels the triangles bring many more, but never this many in all.
    private const int MostUnknownsPerNode = 40;

    private readonly ConcurrentDictionary<FaceResolution, Flaw[]?> placed = new();
    private readonly ConcurrentDictionary<FaceResolution, bool> fitting = new();
    private readonly FaceBody body;
    private readonly Survey survey;

    private FaceCase(Job job, FaceProblem problem, FaceFrame frame, InitialCracks cracks)
    {
        Job = job;
        Problem = problem;
        Frame = frame;
        Cracks = cracks;
        body = problem.Body.InUnitsOf(frame.Scale);
        survey = cracks.Survey;
    }

    public Job Job { get; }

    public FaceProblem Problem { get; }

    public FaceFrame Frame { get; }

    public InitialCracks Cracks { get; }

    /// <summary>The largest that was applied, in the case's units.</summary>
    public double Rounding => Cracks.Rounding * Frame.Scale;

    /// <summary>Rounds the outlines, and gives the job the warnings of that.</summary>
    /// <exception cref="CaseException">They lie outside the body, or need too many unknowns.</exception>
    public static FaceCase Of(Job job, FaceProblem problem, bool forIntensity)
    {
        var frame = FaceFrame.Of(problem);
        FaceCase? Fitting(double? rounding)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            if (InitialCracks.Of(problem, frame, rounding / frame.Scale) is not { } cracks)
                return null;
            var candidate = new FaceCase(job, problem, frame, cracks);
            return candidate.Fits(new FaceResolution(1) { ForIntensity = forIntensity }) ? candidate : null;
        }

        FaceCase ready = Fitting(problem.Rounding)
            ?? throw TooIntricate(problem, frame, rounding => Fitting(rounding) is not null);
        foreach (Warning warning in ready.Cracks.Warnings)
            job.Warn(warning.Code, warning.Message);
        return ready;
    }

    public FaceSetting Setting(FaceResolution resolution) => new(body, Frame.ToSolver(Problem.Stresses), resolution);

    /// <summary>Whether the first cracks are within the limit of unknowns at that resolution.</summary>
    public bool Fits(FaceResolution resolution) =>
        fitting.GetOrAdd(resolution, _ =>
            Unknowns(resolution) <= UnknownLimitException.Limit
            && Array.TrueForAll(Place(resolution)!, flaw => MeshFits(flaw, resolution))
        );

    /// <summary>About how many unknowns the largest of the first cracks has.</summary>
    public int Unknowns(FaceResolution resolution) =>
        Place(resolution) is { } flaws ? UnknownsPerNode * flaws.Max(flaw => flaw.NodeCount) : int.MaxValue;

    /// <summary>K on the first cracks, at a resolution that fits.</summary>
    public SolvedFlaws Intensity(FaceResolution resolution, ThreadTeam team)
    {
        using var solver = new IntensitySolver(Setting(resolution), team);
        return solver.Solve(Place(resolution)!);
    }

    public FaceLoading Loading(SolvedFlaws cracks, Tip model = default) => new(cracks, Problem, Frame, model);

    /// <summary>Every point of the first cracks, with what the law needs to know of it.</summary>
    /// <exception cref="CaseException">The law needs more than is known.</exception>
    public IReadOnlyList<Tip> Tips(SolvedFlaws initial)
    {
        if (Job.Law.NeedsLength)
        {
            throw new CaseException(
                "law",
                $"depends on the crack's length, which {Job.Method} does not define; leave out law.a0"
            );
        }

        if (Job.Law.NeedsTStress && !Problem.Stresses.IsUniform)
        {
            throw new CaseException(
                "law.type",
                "needs the T-stresses, which are known only under a uniform stress; use another law"
            );
        }

        var model = new Tip(0, 0, 0, Frame.Scale * Math.Sqrt(initial.Flaws.Max(flaw => flaw.Area) / Math.PI));
        return Loading(initial, Job.Law.NeedsTStress ? model.AsPenny(Job.Case.Material) : model).Points;
    }

    /// <exception cref="CaseException">
    /// The load does not open the cracks, or nothing would end their growth.
    /// </exception>
    public PointLaw LawFor(SolvedFlaws initial)
    {
        CyclicLoad load = Job.Case.Load;
        var rates = new BlockRates(Job, BlockRates.RequireOpen(Tips(initial).MaxBy(tip => tip.PeakK(load)), load));
        bool hasOwnEnd =
            Problem.StopDepth <= Problem.Body.Thickness || Problem.StopSpan is not null || Problem.StopsAtBreakOut;
        StopRules limits = Job.Case.Stop;
        if (hasOwnEnd || rates.CanFracture || limits.Size is not null || limits.Cycles is not null)
            return new PointLaw(rates, Frame, load);
        throw Problem.StopDepth is null
            ? new CaseException(
                "stop",
                "is missing: growth needs material.toughness, stop.depth, stop.size or stop.cycles to end it"
            )
            : new CaseException("stop.depth", "is beyond the plate's thickness, and nothing else would end growth");
    }

    // Names a rounding that fits. Trying one is slow if it does not, so the search starts where the fronts turn little.
    private static CaseException TooIntricate(FaceProblem problem, FaceFrame frame, Func<double, bool> fits)
    {
        // As shares of the area radius.
        const double LargestShare = 0.5;
        const double SmallestShare = 0.03;

        // In radians. Fronts that turn through no more than this nearly always fit.
        const double ModestTurn = 200;
        double radius = Math.Sqrt(problem.Outlines.Max(outline => outline.Edge.Area) / Math.PI);
        Func<double, double> turn = InitialCracks.TurnByRounding(problem, frame);
        var candidates = new Stack<double>();
        double least = Math.Max(SmallestShare * radius, problem.Rounding ?? 0);
        for (double rounding = LargestShare * radius; rounding > least; rounding /= 2)
        {
            double shown = double.Parse(Invariant($"{rounding:G2}"), System.Globalization.CultureInfo.InvariantCulture);
            if (candidates.Count > 0 && turn(shown / frame.Scale) > ModestTurn)
                break;
            candidates.Push(shown);
        }

        while (candidates.Count > 0 && !fits(candidates.Peek()))
            candidates.Pop();
        string cause = Invariant($"needs more than the limit of {UnknownLimitException.Limit} unknowns for one crack");
        return new CaseException(
            "crack.outline",
            candidates.Count == 0
                ? $"{cause}, whatever the rounding; simplify the outline"
                : Invariant($"{cause}; crack.rounding = {candidates.Peek()} would fit")
        );
    }

    private bool MeshFits(Flaw flaw, FaceResolution resolution)
    {
        if (MostUnknownsPerNode * flaw.NodeCount <= UnknownLimitException.Limit)
            return true;
        try
        {
            return new FaceMesh(flaw, body, resolution.TriangleGrowth).UnknownCount <= UnknownLimitException.Limit;
        }
        catch (MeshException)
        {
            // The run will meet the same fault, and say what it is.
            return true;
        }
    }

    private Flaw[]? Place(FaceResolution resolution) => placed.GetOrAdd(resolution, _ =>
        {
            try
            {
                return new NodePlacement(survey, Setting(resolution)).Flaws;
            }
            catch (UnknownLimitException)
            {
                return null;
            }
        });
}
