using Beachmark.Numerics;

namespace Beachmark.BoundaryElements;

/// <summary>
/// The dual equations of Mantilla et al.: the displacement equation (eq. 2) on the boundary, and the traction equation
/// (eq. 3) on the cracks. The faces of a crack are free, so they share one unknown, the opening.
/// </summary>
/// <remarks>
/// When the cracks grow, most of the mesh stays. The elements that go are taken out of the factors, and only the new
/// ones are assembled, as a border.
/// </remarks>
internal sealed class BoundarySystem : ITeamWork, IDisposable
{
    /// <summary>The factors of this many unknowns take 290 MB.</summary>
    public const int MostUnknowns = 6000;

    // An element with this many nodes more than it needs costs less to keep than to replace.
    private const int SpareNodes = 1;

    // Fewer blocks than this are assembled before a second thread could join in.
    private const int LeastSharedBlocks = 400;

    private readonly Elasticity elasticity;
    private readonly ThreadTeam team;
    private readonly Mesher mesher;
    private readonly BorderedLu lu;
    private readonly BlockAssembler[] assemblerByThread;
    private readonly RigidMotionTerm rigidMotion;
    private readonly List<ElementShape> arcShapes = [];
    private readonly double[] rightSide = new double[MostUnknowns];
    private readonly int[] keptUnknowns = new int[MostUnknowns];

    // In the order of their unknowns.
    private readonly List<NumberedElement> elements = [];

    // How many of them were in the mesh before.
    private int kept;

    public BoundarySystem(Body body, Elasticity elasticity, int level, ThreadTeam team)
    {
        this.elasticity = elasticity;
        this.team = team;
        mesher = new Mesher(body, level, MostUnknowns);
        lu = new BorderedLu(team);
        rigidMotion = new RigidMotionTerm(body);
        assemblerByThread = new BlockAssembler[team.Size];
        for (int member = 0; member < team.Size; member++)
            assemblerByThread[member] = new BlockAssembler(elasticity, level, lu, rightSide);
    }

    /// <summary>Whether the mesh of that level is within the limit on unknowns.</summary>
    public static bool Fits(Body body, int level, CrackSet cracks)
    {
        var mesher = new Mesher(body, level, MostUnknowns);
        int unknowns = 0;
        foreach (Patch patch in mesher.Mesh(cracks))
            unknowns += 2 * mesher.OrderOf(patch, cracks);
        return unknowns <= MostUnknowns;
    }

    public Solution Solve(CrackSet cracks, CancellationToken cancellation)
    {
        List<Patch> patches = mesher.Mesh(cracks);
        HashSet<Patch> missing = [.. patches];
        KeepElementsOf(missing, cracks);
        AddElements(patches.FindAll(missing.Contains), cracks);
        return AssembleAndSolve(cracks, cancellation);
    }

    /// <summary>Solves the last mesh again without any of its factors, as a check on their reuse.</summary>
    public Solution SolveAfresh(CrackSet cracks, CancellationToken cancellation)
    {
        int count = lu.Count;
        kept = 0;
        lu.Keep([]);
        lu.Border(count);
        return AssembleAndSolve(cracks, cancellation);
    }

    /// <summary>Assembles one new element's rows, and its columns in the rows that were kept.</summary>
    public void Do(int item, int member)
    {
        NumberedElement added = elements[kept + item];
        BlockAssembler assembler = assemblerByThread[member];
        Array.Clear(rightSide, added.First, added.Unknowns);
        foreach (NumberedElement other in elements)
            assembler.Assemble(added, other, addsLoads: true);

        // A kept row already holds the loads, which another mesh does not change.
        for (int other = 0; other < kept; other++)
            assembler.Assemble(elements[other], added, addsLoads: false);
    }

    public void Dispose() => lu.Dispose();

    private Solution AssembleAndSolve(CrackSet cracks, CancellationToken cancellation)
    {
        int added = elements.Count - kept;
        team.Run(this, added, worthSharing: added * elements.Count > LeastSharedBlocks);
        lu.Factor(cancellation);

        // This fails only the present level. The next has another mesh, and so other pivots.
        if (lu.NeededPivoting)
            throw new SolverException("the equations met a pivot too small to trust");

        double[] unknowns = lu.Solve(rightSide);
        foreach (double unknown in unknowns)
        {
            if (!double.IsFinite(unknown))
                throw new SolverException("the equations are singular");
        }

        return new Solution(cracks, elasticity, [.. elements.ConvertAll(numbered => numbered.Element)], unknowns);
    }

    // Keeps the elements whose patches are wanted, and takes those patches out of the set.
    private void KeepElementsOf(HashSet<Patch> wanted, CrackSet cracks)
    {
        bool HasFitOrder(Element element) =>
            element.Order - mesher.OrderOf(element.Patch, cracks) is >= 0 and <= SpareNodes;

        elements.RemoveAll(numbered => !HasFitOrder(numbered.Element) || !wanted.Remove(numbered.Element.Patch));
        kept = elements.Count;
        int count = 0;
        foreach (NumberedElement numbered in elements)
        {
            Array.Copy(rightSide, numbered.First, rightSide, count, numbered.Unknowns);
            for (int i = 0; i < numbered.Unknowns; i++)
                keptUnknowns[count + i] = numbered.First + i;
            numbered.First = count;
            count += numbered.Unknowns;
        }

        lu.Keep(keptUnknowns.AsSpan(0, count));
    }

    // An element costs less to take out the later it comes, so those that will go soonest come last: the boundary
    // before the cracks, and each from the far to the near.
    private void AddElements(List<Patch> patches, CrackSet cracks)
    {
        int CompareTurns(Patch first, Patch second) =>
            first.IsOnCrack == second.IsOnCrack
                ? cracks.DistanceFromTips(second.Middle).CompareTo(cracks.DistanceFromTips(first.Middle))
                : first.IsOnCrack.CompareTo(second.IsOnCrack);

        patches.Sort(CompareTurns);
        int count = lu.Count;
        foreach (Patch patch in patches)
        {
            var element = new Element(patch, ElementShape.Of(patch, mesher.OrderOf(patch, cracks), arcShapes), cracks);
            elements.Add(new NumberedElement(element, rigidMotion.At(element)) { First = count });
            count += elements[^1].Unknowns;
        }

        if (count > MostUnknowns)
            throw new SolverException(Invariant($"the mesh needs more than {MostUnknowns} unknowns"));
        lu.Border(count);
    }
}
