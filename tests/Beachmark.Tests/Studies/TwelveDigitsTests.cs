using System.Globalization;
using System.Text;
using Beachmark.Files.Results;

namespace Beachmark.Tests.Studies;

/// <summary>The expected text is the runtime's own, in the format G12.</summary>
public sealed class TwelveDigitsTests
{
    [Fact]
    public void RandomNumbersOfAnySizeAndSignAreWrittenAsByG12()
    {
        var random = new Random(12);
        for (int i = 0; i < 100_000; i++)
        {
            double value = Math.Pow(10, (22 * random.NextDouble()) - 8);
            AssertSameText(value);
            AssertSameText(-value);
            AssertSameText(Math.Round(value, random.Next(8)));
        }
    }

    [Fact]
    public void NumbersBesideAPowerOfTenOrAHalfDigitAreWrittenAsByG12()
    {
        for (int power = -6; power <= 14; power++)
        {
            foreach (double digits in (double[])[1, 9.999999999995, 9.9999999999949, 1.000000000005, 1.234567890125])
            {
                double value = digits * Math.Pow(10, power);
                AssertSameText(Math.BitDecrement(value));
                AssertSameText(value);
                AssertSameText(Math.BitIncrement(value));
            }
        }
    }

    private static void AssertSameText(double value)
    {
        var text = new StringBuilder();
        TwelveDigits.Append(text, value);
        Assert.Equal(value.ToString("G12", CultureInfo.InvariantCulture), text.ToString());
    }
}
