using System.CommandLine;
using System.Runtime.InteropServices;

namespace Beachmark.Cli.Commands;

internal sealed class StudyCommand()
    : FileCommand(
        "study",
        "Run many variations of a case, on all cores. After an interruption, the same command goes on.",
        "scatter.toml --slurm --sbatch=--time=30"
    )
{
    private readonly Option<bool> restart = new("--restart")
    {
        Description = "Discard the rows that the results folder has.",
    };

    private readonly Option<string> shard = new("--shard")
    {
        Description = "Do only shard i of n, counted from 1.",
        HelpName = "i/n",
    };

    private readonly Option<string[]> merge = new("--merge")
    {
        Description = "Make the results from the shards in the results folder, and in any folders named here.",
        HelpName = "DIR",
        Arity = ArgumentArity.ZeroOrMore,
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<bool> slurm = new("--slurm")
    {
        Description = "Submit the missing shards as a Slurm job array, and their merge.",
    };

    private readonly Option<int?> shards = new("--shards")
    {
        Description = "With --slurm: into how many shards. Default: up to 100.",
        HelpName = "N",
    };

    private readonly Option<string[]> sbatch = new("--sbatch")
    {
        Description = "With --slurm: one option for sbatch, as in --sbatch=--time=30. May be repeated.",
        HelpName = "OPTION",
    };

    protected override Argument<string> Input => new("STUDY") { Description = "The study file (TOML)." };

    protected override Option[] OwnOptions => [restart, shard, merge, slurm, shards, sbatch];

    // The options that each choose one way of working in shards.
    private Option[] Modes => [shard, merge, slurm];

    protected override bool NeedsFolder(ParseResult parsed) => Modes.Any(mode => IsGiven(parsed, mode));

    protected override Report Execute(Analysis analysis, Call call)
    {
        ParseResult parsed = call.Parsed;
        CheckCombination(parsed);
        StudyFile study = call.LoadStudy();
        analysis = analysis with { Restart = parsed.GetValue(restart) };

        if (parsed.GetValue(shard) is { } part)
            return analysis.StudyShard(study, part);
        if (IsGiven(parsed, merge))
            return analysis.MergeStudy(study, parsed.GetValue(merge) ?? []);
        if (!IsGiven(parsed, slurm))
            return analysis.Study(study);

        var options = new SlurmOptions
        {
            Shards = parsed.GetValue(shards),
            Sbatch = parsed.GetValue(sbatch) ?? [],
            Tool = ThisTool(),
        };
        return analysis.SubmitStudy(study, options);
    }

    private static bool IsGiven(ParseResult parsed, Option option) => parsed.GetResult(option) is { Implicit: false };

    // By full paths, since a node's PATH may differ.
    private static string[] ThisTool()
    {
        string runtime = RuntimeEnvironment.GetRuntimeDirectory();
        bool isSelfContained = Path.GetRelativePath(AppContext.BaseDirectory, runtime) == ".";
        if (isSelfContained)
            return [Environment.ProcessPath!];

        // A shared runtime lies in shared/Microsoft.NETCore.App/VERSION.
        string host = Path.Combine(runtime, "..", "..", "..", "dotnet");
        return [Path.GetFullPath(host), typeof(StudyCommand).Assembly.Location];
    }

    private void CheckCombination(ParseResult parsed)
    {
        if (Modes.Count(mode => IsGiven(parsed, mode)) > 1)
            throw new InputException("give only one of --shard, --merge and --slurm");
        if (!IsGiven(parsed, slurm) && (IsGiven(parsed, shards) || IsGiven(parsed, sbatch)))
            throw new InputException("--shards and --sbatch go with --slurm");
        if (IsGiven(parsed, slurm) && IsGiven(parsed, Threads))
        {
            throw new InputException(
                "with --slurm each task takes the cores that it is given; "
                    + "in place of --threads, write --sbatch=--cpus-per-task=N"
            );
        }
    }
}
