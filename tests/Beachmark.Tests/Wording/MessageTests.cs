using Beachmark.Cli;
using Beachmark.Tests.Support;

namespace Beachmark.Tests.Wording;

/// <summary>Messages keep the user's words, and heads that state a formula are read by it.</summary>
public sealed class MessageTests : IDisposable
{
    private const string Custom = """
        units = { length = "mm", stress = "MPa" }
        crack = { type = "custom", a = 2, factor = "y.csv" }
        load = { max = 100 }
        """;

    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Theory]
    [InlineData("K/(S sqrt(pi a))")]
    [InlineData("K / (S*sqrt(pi*a))")]
    [InlineData("K/(σ√(πa))")]
    [InlineData("K_I/(sigma sqrt(pi a)) [-]")]
    [InlineData("KI/[S sqrt(pi a)]")]
    [InlineData("Y = K/(S sqrt(pi a))")]
    [InlineData("K/(S (pi a)^0.5)")]
    [InlineData("K/σ√πa")]
    public void AColumnHeadedByTheDefinitionOfYIsY(string head)
    {
        work.Write("y.csv", $"{head},a [mm]\n1.2,1\n1.2,5\n1.2,9\n");
        Reply reply = work.Json("sif", Custom);
        Check.Near(1.2 * 100 * Math.Sqrt(2 * Math.PI), reply.Number("k_max"), 1e-12);
        Assert.Empty(reply.Codes);
    }

    [Theory]
    [InlineData("K/(S sqrt(a))")]
    [InlineData("K/(S sqrt(pi a/Q))")]
    [InlineData("K/(S sqrt(pi W))")]
    [InlineData("K/(MPa sqrt(mm))")]
    public void AnotherNormalisationOfKIsRefusedInTheUsersOwnLetters(string head)
    {
        work.Write("y.csv", $"a [mm],{head}\n1,1.2\n5,1.2\n9,1.2\n");
        work.Json("sif", Custom).IsBadInput(head);
    }

    [Fact]
    public void ASpecimenKeepsTheLettersOfItsColumnsHead()
    {
        work.Write("tests.csv", "a [mm],Panel X1,Panel X2\n2,0,0\n3,900,950\n4,1400,1500\n6,2000,2100\n9,2500,2650\n");
        const string Case = """
            units = { length = "mm", stress = "MPa" }
            law = { type = "paris" }
            crack = { type = "centre" }
            load = { max = 100 }
            data = { file = "tests.csv", columns = { cycles = [2, 3] } }
            """;
        Assert.Contains("\"Panel X1\"", work.Json("fit", Case)["specimens"].GetRawText(), StringComparison.Ordinal);
    }

    [Fact]
    public void ALinkUpNamesItsCracksInRisingOrder()
    {
        const string Outlines =
            "crack.outline=[{shape='circle',radius=1,centre=[9,0]},{shape='circle',radius=1,centre=[2.1,0]},"
            + "{shape='circle',radius=1,centre=[0,0]}]";
        Reply reply = work.Json("run", Workspace.Circle, Outlines, "stop.size=1.85", "method.tolerance=0.05");
        Assert.StartsWith("Cracks 2 and 3 linked up", reply["events.0.message"].GetString(), StringComparison.Ordinal);
        Assert.Equal([2, 3], reply["events.0.cracks"].EnumerateArray().Select(number => number.GetInt32()));
    }

    [Fact]
    public void AShortLifeFromTheMeanRateIsSaidToErrEitherWay()
    {
        work.Write("block.csv", "max,min,count\n500,0,1\n400,0,2000\n");
        Reply reply = work.Json("run", Workspace.Circle, "load={history='block.csv'}", "method.tolerance=0.05");
        Assert.Contains("few-blocks", reply.Codes);
        Assert.Contains("one block too long, or a few blocks too short", reply.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void ATerminalGetsALineOfTomlWholeSoThatItCanBePasted()
    {
        const string Line = "source = \"Fitted to panel-tests.csv, for dK = 361 to 822 MPa*sqrt(mm) and R = 0.1.\"";
        using var screen = new StringWriter { NewLine = "\n" };
        using var writer = new WrappingWriter(screen, () => 50);
        writer.WriteLine(Line);
        Assert.Equal(Line + "\n", screen.ToString());
    }

    [Fact]
    public void ATerminalGetsLinesThatBreakBetweenWords()
    {
        const int Columns = 50;
        string path = "/" + new string('x', Columns);
        string message = $"error: {path}, line 3: " + string.Join(' ', Enumerable.Repeat("a misspelt key", 12));
        string tableRow = "  " + string.Join("   ", Enumerable.Repeat("1.234", 12));
        using var screen = new StringWriter { NewLine = "\n" };
        using var writer = new WrappingWriter(screen, () => Columns);
        writer.WriteLine(message);
        writer.WriteLine(tableRow);

        string[] lines = screen.ToString().TrimEnd('\n').Split('\n');
        Assert.Equal(tableRow, lines[^1]);
        Assert.Equal(message, string.Join(' ', lines[..^1].Select(line => line.Trim())));
        Assert.Equal([$"  {path},"], lines[..^1].Where(line => line.Length >= Columns));
    }
}
