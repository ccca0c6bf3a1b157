using System.Runtime.CompilerServices;
using Spectre.Console;

namespace Beachmark.Cli;

/// <summary>A bar that appears once the solver has taken a moment, and is cleared when the work ends.</summary>
internal sealed class ProgressBar : IProgress<SolverProgress>
{
    // A bar that came sooner would only flicker.
    private static readonly TimeSpan Delay = TimeSpan.FromMilliseconds(600);
    private static readonly TimeSpan Refresh = TimeSpan.FromMilliseconds(100);

    private string stage = "Starting";
    private double fraction;

    private ProgressBar() { }

    /// <summary>Does the work on another thread, and draws its progress from this one.</summary>
    public static T During<T>(Func<IProgress<SolverProgress>?, T> work, TextWriter screen)
    {
        var bar = new ProgressBar();
        Task<T> task = Task.Factory.StartNew(() => work(bar), TaskCreationOptions.LongRunning);
        for (TimeSpan wait = Delay; !EndsWithin(task, wait); wait = Refresh)
        {
            // Once the solver has ended, only the figures are left, and they need no bar.
            if (bar.fraction < 1)
                bar.DrawUntil(task, screen);
        }

        return task.GetAwaiter().GetResult();
    }

    public void Report(SolverProgress value)
    {
        stage = value.Stage;
        fraction = value.Fraction;
    }

    // Unlike Wait, WaitAny does not throw if the task has failed.
    private static bool EndsWithin(Task task, TimeSpan time) => Task.WaitAny([task], time) >= 0;

    // Not inlined, so that a short run never loads Spectre.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void DrawUntil(Task task, TextWriter screen)
    {
        const double MostPercent = 99;

        // Spectre knows a terminal only by the console's own writer.
        var output = new AnsiConsoleOutput((screen as WrappingWriter)?.Unwrapped ?? screen);
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings { Out = output });
        Progress display = console
            .Progress()
            .AutoClear(true)
            .Columns(
                new TaskDescriptionColumn(),
                new ProgressBarColumn(),
                new PercentageColumn(),
                new ElapsedTimeColumn()
            );
        display.Start(context =>
        {
            ProgressTask line = context.AddTask("Starting");
            do
            {
                line.Description = Markup.Escape(stage);
                line.Value = Math.Min(MostPercent, 100 * fraction);
            } while (!EndsWithin(task, Refresh));
        });
    }
}
