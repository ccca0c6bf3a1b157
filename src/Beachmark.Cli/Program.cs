using System.Runtime.InteropServices;
using System.Text;
using Beachmark.Cli;

Preload.Start(args);
using var interrupt = new CancellationTokenSource();

// The first Ctrl-C asks the solver to stop and keep what it has; a second one ends the process.
using var onCtrlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
{
    signal.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
});

// Output is then the same in every locale. On Windows this would change the console for good.
if (!OperatingSystem.IsWindows())
    Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

TextWriter output = Console.IsOutputRedirected ? Console.Out : new WrappingWriter(Console.Out, Columns);
TextWriter error = Console.IsErrorRedirected ? Console.Error : new WrappingWriter(Console.Error, Columns);
var terminal = new Terminal(output, error, interactive: !Console.IsErrorRedirected);
return App.Run(args, terminal, interrupt.Token);

// Windows has no width to give when only one of the two streams is a console.
static int Columns()
{
    try
    {
        return Console.WindowWidth;
    }
    catch (IOException)
    {
        return 0;
    }
}
