using Beachmark.Cli;

Preload.Start();
using var interrupt = new CancellationTokenSource();

// The first Ctrl-C asks the solver to stop and keep what it has; a second one ends the process.
Console.CancelKeyPress += (_, press) =>
{
    press.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
};
return App.Run(args, new Terminal(Console.Out, Console.Error, interactive: !Console.IsErrorRedirected), interrupt.Token);
