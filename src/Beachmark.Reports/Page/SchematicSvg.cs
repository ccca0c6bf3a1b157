using System.Text;
using Beachmark.Files.Notes;

namespace Beachmark.Reports.Page;

/// <summary>A sketch as an SVG element. The page's style sheet gives each pen its look.</summary>
internal static class SchematicSvg
{
    public static string Of(Schematic sketch)
    {
        var svg = new StringBuilder();
        svg.Append(
            Invariant($"<svg class=\"sketch\" viewBox=\"0 0 {Schematic.Width} {Schematic.Height}\" role=\"img\" ")
        );
        svg.Append("aria-label=\"").Append(Html.Text(sketch.Caption)).Append("\">");
        foreach (Mark mark in sketch.Marks)
            svg.Append(mark is PathMark path ? Element(path) : Element((TextMark)mark));
        return svg.Append("</svg>").ToString();
    }

    private static string Element(PathMark path)
    {
        string points = string.Join(
            ' ',
            Array.ConvertAll(path.Points, point => Invariant($"{point.X:0.#},{point.Y:0.#}"))
        );
        return $"<{(path.Closed ? "polygon" : "polyline")} class=\"{ClassOf(path.Pen)}\" points=\"{points}\"/>";
    }

    private static string Element(TextMark text)
    {
        string anchor = text.Anchor switch
        {
            TextAnchor.Start => "start",
            TextAnchor.End => "end",
            _ => "middle",
        };
        string place = Invariant($"x=\"{text.At.X:0.#}\" y=\"{text.At.Y:0.#}\" text-anchor=\"{anchor}\"");
        return $"<text class=\"{ClassOf(text.Pen)}\" {place}>{Html.Text(text.Text)}</text>";
    }

    private static string ClassOf(Pen pen) => pen.ToString().ToLowerInvariant();
}
