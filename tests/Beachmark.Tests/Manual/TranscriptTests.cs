using Beachmark.Tests.Manual.Following;

namespace Beachmark.Tests.Manual;

/// <summary>The check of the manual's outputs lets through only what differs from machine to machine.</summary>
public sealed class TranscriptTests
{
    [Theory]
    [InlineData("Life: 22,842 cycles; 0.25 s.", "Life: 22,851 cycles; 12.5 s.", true)]
    [InlineData("Life: 22,842 cycles.", "Life: 23,148 cycles.", false)]
    [InlineData("Life: 22,842 cycles, to fracture.", "Life: 22,842 cycles, to yield.", false)]
    [InlineData("3 regions", "4 regions", false)]
    [InlineData("C = 9.05E-12", "C = 9.05E-11", false)]
    [InlineData("error about 4.5e-4;", "error about 9.0e-4;", true)]
    [InlineData("  method   seconds\n  face  +0.01%   0.6", "  method  seconds\n  face  -0.02%   11.2", true)]
    [InlineData("  method   seconds\n  face  +0.01%   0.6", "  method  seconds\n  face  +1.34%   0.6", false)]
    [InlineData("One line.", "One line.\nwarning: another", false)]
    public void OnlyTimesAndLastDigitsMayDiffer(string quoted, string real, bool agree) =>
        Assert.Equal(agree, Transcript.Difference(quoted, real) is null);

    [Fact]
    public void AFigureInTheProseMustBeAPrintedNumberRounded() =>
        Assert.Equal(
            ["about 22,000 cycles", "about 7.2 mm"],
            Transcript.Unfounded(
                "about 23,000 cycles, about 22,800 cycles, about 22,000 cycles, about 7.1 mm, about 7.2 mm",
                ["Life: 22,842 cycles", "size 7.0651"]
            )
        );
}
