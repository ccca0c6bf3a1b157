using Beachmark.Tests.Support;

namespace Beachmark.Tests.Files;

/// <summary>A unit or a name above the data is used, or the file is refused. The made-up outline is a rectangle of 2 by 1 mm.</summary>
public sealed class HeaderTests : IDisposable
{
    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Theory]
    [InlineData("x [um],y [um]\n# exported 3 May, by the lab", "{1},{2}")]
    [InlineData("x [um],y [um]\nPore 1,slice 20", "{1},{2}")]
    [InlineData("y [um],x [um]\nfloat,float", "{2},{1}")]
    [InlineData("Made up, for a test\nx,y\num,um\n# first, rough", "{1},{2}")]
    [InlineData("no,x [um],y [um]\n-,um,-", "{0},{1},{2}")]
    [InlineData("um,um", "{1},{2}")]
    [InlineData("# units: um\nx,y", "{1},{2}")]
    [InlineData("Units in microns\nx,y", "{1},{2}")]
    [InlineData("X (µm) position,Y (µm) position", "{1},{2}")]
    [InlineData("X..um.,Y..um.", "{1},{2}")]
    [InlineData("x-um,y-um", "{1},{2}")]
    [InlineData("Xum,Yum", "{1},{2}")]
    [InlineData("x <um>,y <um>", "{1},{2}")]
    [InlineData("x[um]\ty[um]", "{0}\t{1}\t{2}")]
    [InlineData("\"x_um\" \"y_um\"", "\"{0}\" {1} {2}")]
    [InlineData("X position [um] Y position [um]", "{1} {2}")]
    [InlineData("x in um   y in um", "{1} {2}")]
    [InlineData("x / um y / um", "{1} {2}")]
    [InlineData("x [um] y [um] label", "{1} {2} edge")]
    [InlineData("# x [um], y [um]", "{1} {2}")]
    [InlineData("Gauge length (in): 2\nWidth 25 mm, unit 7, rig in lab\nx [um],y [um]", "{1},{2}")]
    public void TheUnitIsFoundWhereverItStands(string header, string row)
    {
        Reply reply = Measure(header, row);
        Check.Near(2, reply.Number("area"), 1e-12);
        Check.Near(1, reply.Number("defects.0.x"), 1e-12);
    }

    [Theory]
    [InlineData("Gauge length (in): 2\nx,y")]
    [InlineData("Width 25 um, unit 7, rig in lab\nx,y")]
    [InlineData("Coordinates [mm]\nx,y")]
    public void AQuantityInATitleIsNoUnitOfTheData(string header) => Check.Near(2e6, Measure(header, "{1},{2}").Number("area"), 1e-12);

    [Theory]
    [InlineData("Coordinates [um]\nx,y", "pixel_size")]
    [InlineData("# lengths in inches\nx,y", "inches")]
    [InlineData("angle,radius", "polar")]
    public void WhatCannotBeToldIsRefused(string header, string cause) => Measure(header, "{1},{2}").IsBadInput("in.txt", cause);

    [Fact]
    public void ATiltedOutlineWarnsThatItIsProjected()
    {
        Assert.Equal(["outline-projected"], Measure("x,y,z", "{1},{2},{2}").Codes);
        Assert.Empty(Measure("x,y,z", "{1},{2},7").Codes);
    }

    [Theory]
    [InlineData("time [s],stress [GPa]\n# rig 4, channel 2\n0,0\n1,0.5\n")]
    [InlineData("stress [GPa]\n# block 1\n0\n0.5\n")]
    [InlineData("Time [s]  Axial stress [GPa]\n0  0\n1  0.5\n")]
    [InlineData("Time,Stress\n10:00:00,0\n10:00:01,500\n")]
    [InlineData("min,0\nmax,500\nmin,0\nmax,500\n")]
    public void AHistoryKeepsItsUnit(string text) => Check.Near(work.Json("sif", Workspace.Circle).Number("k_max"), History(text).Number("k_max"), 1e-12);

    [Theory]
    [InlineData("range,count\n100,10\n150,3\n200,1\n", "max, min and count")]
    [InlineData("level,cycles\n50,1000\n75,300\n100,10\n", "ambiguous")]
    [InlineData("Time,Stress\n10:00:00,0\n10:00:01,400\n10:00:02,0\nMaximum,400\n", "summary")]
    public void ATableThatIsNoSeriesOfLoadsIsRefused(string text, string cause) => History(text).IsBadInput("in.txt", cause);

    [Theory]
    [InlineData("von Mises stress")]
    [InlineData("sxx")]
    public void AnotherStressThanTheNormalOneMustBeAskedFor(string head)
    {
        work.Write("in.txt", $"x,y,{head}\n" + string.Concat(Enumerable.Range(0, 25).Select(i => $"{(i % 5) - 2},{(i / 5) - 2},100\n")));
        work.Json("sif", Workspace.Circle, "load.residual='in.txt'").IsBadInput("load.residual.columns");
        Check.Near(1200 / Math.Sqrt(Math.PI), work.Json("sif", Workspace.Circle, "load.residual={file='in.txt',columns=[1,2,3]}").Number("k_max"), 1e-6);
    }

    private Reply History(string text)
    {
        work.Write("in.txt", text);
        return work.Json("sif", Workspace.Circle, "load={history='in.txt'}");
    }

    private Reply Measure(string header, string row)
    {
        (int X, int Y)[] corners = [(0, 0), (2000, 0), (2000, 1000), (0, 1000)];
        work.Write("in.txt", string.Join('\n', corners.Select((p, i) => string.Format(System.Globalization.CultureInfo.InvariantCulture, row, i + 1, p.X, p.Y)).Prepend(header)));
        return work.Json("measure", Workspace.Circle, "crack.outline='in.txt'");
    }
}
