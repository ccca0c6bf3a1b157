using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Beachmark.Tests.Support;

namespace Beachmark.Tests;

/// <summary>The dependencies of docs/code-map.md.</summary>
public sealed partial class LayeringTests
{
    private static readonly string[] Projects = ["Beachmark", "Beachmark.Files", "Beachmark.Reports", "Beachmark.Cli"];

    private static IEnumerable<Assembly> Libraries => Projects[..^1].Select(Assembly.Load);

    [Theory]
    [InlineData(
        "Beachmark",
        "Tomlyn",
        "SkiaSharp",
        "System.Console",
        "System.Text.Json",
        "System.CommandLine",
        "Spectre.Console"
    )]
    [InlineData("Beachmark.Files", "SkiaSharp", "System.Console", "System.CommandLine", "Spectre.Console")]
    [InlineData("Beachmark.Reports", "System.Console", "System.CommandLine", "Spectre.Console")]
    public void AProjectUsesOnlyThoseBelowIt(string project, params string[] barred) =>
        Assert.Empty(
            Assembly
                .Load(project)
                .GetReferencedAssemblies()
                .Select(name => name.Name)
                .Intersect([.. barred, .. Projects.SkipWhile(name => name != project)])
        );

    [Fact]
    public void TheCommandLineExportsNothing() => Assert.Empty(Assembly.Load("Beachmark.Cli").GetExportedTypes());

    [Fact]
    public void EveryPublicTypeIsInOneNamespace() =>
        Assert.All(Libraries.SelectMany(library => library.GetExportedTypes()), type =>
            Assert.Equal("Beachmark", type.Namespace)
        );

    [Fact]
    public void TheCommandLineSeesOnlyWhatIsPublic() =>
        Assert.DoesNotContain(
            Libraries.SelectMany(library => library.GetCustomAttributes<InternalsVisibleToAttribute>()),
            friend => friend.AssemblyName == "Beachmark.Cli"
        );

    [Fact]
    public void TheLibraryTouchesNoFile() =>
        Assert.Empty(Words("").Intersect(["File", "Directory", "FileStream", "StreamReader", "StreamWriter"]));

    // The public types share one namespace, so a folder's use of another shows only in the names of its types.
    [Theory]
    [InlineData(
        "Numerics",
        "Geometry",
        "Laws",
        "Loading",
        "Growth",
        "Planar",
        "Handbook",
        "BoundaryElements",
        "Generated"
    )]
    [InlineData("Geometry", "Laws", "Loading", "Planar", "Handbook", "BoundaryElements", "Generated")]
    [InlineData("Laws", "Geometry", "Planar", "Handbook", "BoundaryElements", "Generated")]
    [InlineData("Loading", "Geometry", "Planar", "Handbook", "BoundaryElements", "Generated")]
    [InlineData("Growth", "Planar", "Handbook", "BoundaryElements", "Generated")]
    [InlineData("Planar", "Handbook", "BoundaryElements", "Generated")]
    [InlineData("Handbook", "Planar", "BoundaryElements", "Generated")]
    [InlineData("BoundaryElements", "Planar", "Handbook", "Generated")]
    [InlineData("Face", "Planar", "Handbook", "Surfaces", "Generated")]
    [InlineData("Generated", "Planar")]
    [InlineData("Fields", "Planar", "Handbook", "BoundaryElements", "Surfaces")]
    [InlineData("Fronts", "Planar", "Handbook", "BoundaryElements", "Surfaces")]
    public void AFolderNamesNothingOfThese(string folder, params string[] barred)
    {
        string[] types =
        [
            .. barred
                .SelectMany(Code)
                .SelectMany(code => PublicType().Matches(code), (_, match) => match.Groups[1].Value),
        ];
        Assert.NotEmpty(types);
        Assert.Empty(Words(folder).Intersect(types));
        Assert.All(barred, other =>
            Assert.DoesNotContain(Code(folder), code =>
                code.Contains($"Beachmark.{other}", StringComparison.Ordinal)
                || code.Contains($" {other}.", StringComparison.Ordinal)
            )
        );
    }

    // Two public cracks hand their job to Surfaces, which alone calls the face solver.
    [Fact]
    public void OnlySurfacesKnowsTheFaceSolver()
    {
        static int Users(string folder, string of) =>
            Code(folder).Count(code => code.Contains($"using Beachmark.{of}", StringComparison.Ordinal));
        Assert.Equal(Users("", "Face"), Users("Face", "Face") + Users("Surfaces", "Face"));
        Assert.Equal(1, Users("Planar", "Surfaces"));
        Assert.Equal(1, Users("Handbook", "Surfaces"));
        Assert.Equal(2, Users("", "Surfaces"));
    }

    private static IEnumerable<string> Code(string folder) =>
        Directory
            .GetFiles(
                Path.Combine(Workspace.Repository, "src", "Beachmark", folder),
                "*.cs",
                SearchOption.AllDirectories
            )
            .Where(path =>
                !path.Contains(
                    $"{Path.DirectorySeparatorChar}obj{Path.DirectorySeparatorChar}",
                    StringComparison.Ordinal
                )
            )
            .Select(path => Comment().Replace(File.ReadAllText(path), ""));

    private static IEnumerable<string> Words(string folder) =>
        Code(folder).SelectMany(code => Word().Matches(code), (_, match) => match.Value);

    [GeneratedRegex(@"^public [a-z ]*(?:class|struct|record|enum) ([A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex PublicType();

    [GeneratedRegex(@"//.*")]
    private static partial Regex Comment();

    [GeneratedRegex(@"(?<![.\w])[A-Z]\w*")]
    private static partial Regex Word();
}
