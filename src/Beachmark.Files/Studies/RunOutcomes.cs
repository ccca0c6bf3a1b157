namespace Beachmark.Files.Studies;

/// <summary>What is kept in memory of a study's rows: a few bytes for each run.</summary>
internal sealed class RunOutcomes(int count)
{
    private const byte NotDone = 0;

    // For a run that is done, its StopReason plus 1.
    private readonly byte[] stops = new byte[count];
    private readonly double[] cycles = new double[count];
    private readonly float[] initialSizes = new float[count];

    private readonly int[] stopCounts = new int[Enum.GetValues<StopReason>().Length];

    private int[]? solved;

    public int Done { get; private set; }

    /// <summary>For each warning's code, how many runs gave it, and the first of them.</summary>
    public SortedDictionary<string, (int Count, int First)> Warnings { get; } = new(StringComparer.Ordinal);

    public StudyRow? FirstFailure { get; private set; }

    /// <summary>The runs that are done and did not fail.</summary>
    public IReadOnlyList<int> Solved => solved ??= FindSolved();

    /// <summary>The reasons for which some run stopped, each with its count of runs.</summary>
    public IEnumerable<(StopReason Stop, int Count)> Stops =>
        Enum.GetValues<StopReason>().Where(stop => CountOf(stop) > 0).Select(stop => (stop, CountOf(stop)));

    public int CountOf(StopReason stop) => stopCounts[(int)stop];

    public bool Has(int run) => stops[run] != NotDone;

    /// <summary>The life; infinity for a run that was arrested or that met the cycle limit.</summary>
    public double Life(int run) =>
        Stop(run) is StopReason.Arrest or StopReason.Cycles ? double.PositiveInfinity : cycles[run];

    /// <summary>The count at which a run was cut short by the cycle limit; otherwise infinity.</summary>
    public double CensoredAt(int run) => Stop(run) == StopReason.Cycles ? cycles[run] : double.PositiveInfinity;

    public double InitialSize(int run) => initialSizes[run];

    public void Add(StudyRow row)
    {
        stops[row.Run] = (byte)(row.Stop + 1);
        cycles[row.Run] = row.Cycles;
        initialSizes[row.Run] = (float)row.InitialSize;
        stopCounts[(int)row.Stop]++;
        Done++;
        solved = null;

        // Rows come in any order, and "first" means the lowest number.
        if (row.Stop == StopReason.Incomplete && (FirstFailure is not { } known || row.Run <= known.Run))
            FirstFailure = row;
        if (row.Warnings.Length == 0)
            return;
        foreach (string code in row.Warnings.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            Warnings[code] = Warnings.TryGetValue(code, out (int Count, int First) seen)
                ? (seen.Count + 1, Math.Min(seen.First, row.Run))
                : (1, row.Run);
        }
    }

    private int[] FindSolved()
    {
        int[] runs = new int[Done - CountOf(StopReason.Incomplete)];
        int found = 0;
        for (int run = 0; run < count; run++)
        {
            if (Has(run) && Stop(run) != StopReason.Incomplete)
                runs[found++] = run;
        }

        return runs;
    }

    private StopReason Stop(int run) => (StopReason)(stops[run] - 1);
}
