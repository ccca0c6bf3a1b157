using Beachmark.Files.Studies;

namespace Beachmark.Files.Schemas;

/// <summary>The JSON Schema of a study file, made from the declarations of its keys.</summary>
internal static class StudySchema
{
    public static string Json => SchemaParts.Document("Beachmark study", StudyKeys.Document.Schema());
}
