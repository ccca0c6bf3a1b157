using static Beachmark.Files.Schemas.Shapes;

namespace Beachmark.Files.Schemas;

/// <summary>The JSON Schema of a study file.</summary>
internal static class StudySchema
{
    public static string Json => Document("Beachmark study", Table([("format", Integer), ("title", Text), ("case", Text), ("vary", new())], "case", "vary"));
}
