using System.Diagnostics;

namespace Beachmark.Benchmarks;

/// <summary>The tool, packed and installed in a scratch folder as a user would have it.</summary>
internal sealed class InstalledTool : IDisposable
{
    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory();

    public InstalledTool()
    {
        Time("dotnet", "pack", "src/Beachmark.Cli", "-o", In("packages"));
        Time("dotnet", "tool", "install", "Beachmark.Tool", "--tool-path", In("tool"), "--source", In("packages"));
    }

    public string Command => In("tool/beachmark");

    /// <summary>The median seconds of that many whole processes.</summary>
    public double Median(int rounds, params string[] arguments)
    {
        double[] seconds = [.. Enumerable.Range(0, rounds).Select(_ => Time([Command, .. arguments]))];
        return seconds.Order().ElementAt(rounds / 2);
    }

    public void Dispose() => scratch.Delete(recursive: true);

    /// <summary>The seconds that one whole process takes.</summary>
    public static double Time(params string[] words)
    {
        var start = new ProcessStartInfo(words[0], words[1..])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // A build server that stayed behind would hold the pipe open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["UseSharedCompilation"] = "false";
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(start)!;
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? clock.Elapsed.TotalSeconds
            : throw new InvalidOperationException($"{string.Join(' ', words)} failed: {output}{error.Result}");
    }

    /// <summary>A path in the scratch folder.</summary>
    public string In(string name) => Path.Combine(scratch.FullName, name);
}
