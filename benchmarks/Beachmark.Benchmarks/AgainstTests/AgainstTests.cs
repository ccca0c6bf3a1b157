namespace Beachmark.Benchmarks;

/// <summary>Predicts published tests and writes docs/theory/against-tests.md from the results.</summary>
internal static class AgainstTests
{
    private const string PagePath = "docs/theory/against-tests.md";

    /// <param name="folder">Holds the files that the page lists, at any depth.</param>
    public static void Write(string? folder)
    {
        var data = new DataFolder(folder ?? "");
        string[] missing = [.. NeededFiles().Where(name => !data.Has(name))];
        if (missing.Length > 0)
        {
            Console.Error.WriteLine(
                $"Give --baselines a folder that holds {string.Join(", ", missing)}. {PagePath} says where to get them."
            );
            Environment.Exit(2);
        }

        double Predict(Coupon coupon, RateSource rates, InteractionModel model) => coupon.Predict(rates, model, data);
        var longCracks = new CouponTable(Coupon.LongCracks, RateSource.ForLongCracks, Predict);
        var smallCracks = new CouponTable(Coupon.SmallCracks, RateSource.ForSmallCracks, Predict);
        File.WriteAllText(PagePath, Page(longCracks, smallCracks, VirklerPanels.Table(data)));
        Console.WriteLine(longCracks.Means());
    }

    internal static string Page(CouponTable longCracks, CouponTable smallCracks, string panels)
    {
        string overall = Range(longCracks.All);
        string byRates = Range(longCracks.SpreadByRates, "F1");
        string byModel = Range(longCracks.SpreadByModel);
        string onOneCoupon = Invariant($"{longCracks.SpreadByModelOnOneCoupon.Max():F1}");
        string small = Range(smallCracks.Under(RateSource.LongCrackNasgro), "F1");
        string smallWorst = Invariant($"{smallCracks.All.Max():F1}");
        string stripYield = Range(longCracks.Effect(InteractionModel.StripYield));
        string smallWithA0 = Range(smallCracks.Under(RateSource.SmallCrackNasgro), "F1");
        return $"""
            # How close to tests?

            This page sets predicted lives beside measured ones. Each ratio is the predicted life over the measured
            life, so **a ratio above 1 is unsafe**. A few tests of two aluminium alloys do not validate Beachmark, and
            say nothing of your material or loading.

            - For long cracks under repeated sequences, with published rates, predictions are {overall} times
              the measured life.
            - **The rates matter more than the model.** The source of the rates moves the mean life by a factor of
              {byRates}. The choice among the models of load interaction, or none, moves it by a factor of {byModel}.
              Strip yield gives {stripYield} times the mean life with no interaction. On a single test, the choice of
              model moves the life by a factor of up to {onOneCoupon}.
            - **These sequences hold no rare overloads and no compression.** The [models](closure.md) can differ far
              more under such loads, and we have not checked any of them against a test there.
            - **Long-crack rates can be unsafe several times over for cracks of tens of micrometres.** From 10
              micrometres, the NASGRO fit gives {small} times the measured life. The worst ratio from any
              source of rates is {smallWorst}.

            ## Long cracks under repeated sequences

            There are six tests of the alloy AA7050-T7451, on nine specimens, or **coupons**. Four tests are of
            centre-cracked panels 96 mm wide, with a half length of 6 mm. The other two are of compact specimens 48 mm
            wide and 12 mm thick, with a = 11.45 mm. Their measured lives are the means of three coupons and of two.

            Each row of the table is one published [source of growth rates](#the-coupons-constants), and each column is
            one model of load interaction. A cell gives the geometric mean of the six ratios, and then their range.

            {longCracks.Means()}

            [The source of the tests](#the-data-and-how-to-repeat-this) gives no final crack sizes.
            Each run therefore ends at that source's default toughness, 33 MPa sqrt(m). For the compact test at 4000
            N, the source's command names the load sequence `closure-seq1`. We use `closure-seq2`, because the source's
            own prediction for that test agrees with it and not with `closure-seq1`.

            ## Small cracks

            Four more coupons of that alloy had small corner cracks. **Their sizes are less certain**: the source
            states none, and compares the measured lives with growth between its defaults, 0.01 mm and 1 mm. We do the
            same, with its geometry factor of 0.71. A larger true start would lower every ratio here.

            {smallCracks.Means()}

            A case file whose crack starts below 0.1 mm gets the warning `small-crack`, unless its law has a term for
            small cracks: the [T-stress law](short-cracks.md), or NASGRO with `a0`. Such a term is no guarantee.
            With `a0`, NASGRO still gives {smallWithA0} times these lives.
            The rates that are safest for the long cracks are the least safe here, so use rates that were measured on
            cracks of your size.

            ## Constant amplitude, with rates from the same material

            Virkler's 68 centre-cracked panels of 2024-T3 all grew from a half length of 9 mm under one load.
            Paris's law is [fitted](fitting.md) to the 34 odd-numbered panels, and predicts the cycles of the other 34.
            Each cell gives the geometric mean of those 34 ratios, and then their range.

            {panels}

            This checks fitting and integration together, and shows the scatter between like specimens. It does not
            check a change of load or geometry. The data file gives no width or load. We take a width of 152.4 mm and a
            peak of 60.33 MPa at R = 0.2, and have not confirmed them in the paper. The stress cancels between the fit
            and the prediction.

            ## The coupons' constants

            All the constants were fixed before the runs, and we tuned none of them to these coupons. The rates are
            those that the program easigrow supplies for this alloy, in m/cycle and MPa sqrt(m). We do not know whether
            their authors used any of these coupons.

            | Rates or model | Constants |
            |---|---|
            | Barter's table | `barter14.dadn`, prepared by D. Mongru |
            | NASGRO (Forman 2005, L-T) | C = 6.35e-10, n = 2.5, p = q = 1, threshold 0.8, toughness 35.16 |
            | Its closure and threshold | alpha 2, Smax over flow stress 0.3, Cth 2.2 (0.1 for negative R) |
            | NASGRO with a0 | The same, and a0 = 38.1 micrometres |
            | Hartman-Schijve (Jones 2012) | D = 7e-10, p = 2, threshold 0.1, A = 47 |
            | Willenborg | Shut-off ratio 3 |
            | Wheeler | Exponent 1.5. It is a round value; in practice it is fitted to a test |
            | Every model | Constraint 2, yield strength 450 MPa |

            ## Every run

            The first table has the long cracks, and the second the small ones. A test is named by its specimen, its
            load sequence and its peak load. Its measured life is in blocks, which are repeats of that sequence.

            {longCracks.Runs()}

            {smallCracks.Runs()}

            ## The data, and how to repeat this

            The data are other people's work, and are not part of Beachmark. We took them from the repositories below,
            and not from the papers.

            The coupons are from easigrow, the Defence Science and Technology Group's program (MIT licence). Their
            dimensions, loads and lives are in `tests/test-comparison` of
            [needsglasses/easigrow](https://github.com/needsglasses/easigrow), which also has the folders named below.
            The laws' constants are in `src/material.rs` of [Easigrow/easigrow](https://github.com/Easigrow/easigrow).

            - `rainflow-seq2.txt` to `rainflow-seq5.txt` are in `data/sequences`. The tests are by P. White and
              D. S. Mongru, Advanced Materials Research 891-892 (2014), 687-692.
            - `closure-seq1.txt` and `closure-seq2.txt` are there too. The tests are by P. D. White, S. A. Barter and
              N. Medhekar, International Journal of Fatigue 112 (2018), 240-252.
            - `barter14.dadn` is in `data/dadn`.
            - `virkler.csv` is the data set `Virkler` of the R package
              [BaPreStoPro](https://github.com/cran/BaPreStoPro) (GPL), to which E. J. Tuegel supplied it. Save it with
              `write.csv(Virkler, "virkler.csv", row.names = FALSE)`. The tests are by D. A. Virkler, B. M. Hillberry
              and P. K. Goel, Journal of Engineering Materials and Technology 101 (1979), 148-153.

            Put the files anywhere under one folder. This command then writes the page:

            ```sh
            dotnet run -c Release --project benchmarks/Beachmark.Benchmarks -- against-tests --baselines FOLDER
            ```

            """;
    }

    private static IEnumerable<string> NeededFiles() =>
        Coupon
            .LongCracks.Concat(Coupon.SmallCracks)
            .Select(coupon => coupon.FileName)
            .Concat([RateSource.TableFile, VirklerPanels.FileName])
            .Distinct();

    private static string Range(IEnumerable<double> values, string format = "F2") =>
        $"{Baselines.Cell(values.Min(), format)} to {Baselines.Cell(values.Max(), format)}";
}
