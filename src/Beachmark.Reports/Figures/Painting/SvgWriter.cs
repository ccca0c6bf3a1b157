using System.Globalization;
using System.Security;
using System.Text;
using Beachmark.Files.Charts;
using Beachmark.Reports.Figures.Layout;

namespace Beachmark.Reports.Figures.Painting;

/// <summary>Writes shapes as an SVG file. It needs no font and no native library.</summary>
internal sealed class SvgWriter
{
    private const string Fonts =
        "Inter, 'Segoe UI', 'Helvetica Neue', Arial, 'Liberation Sans', 'DejaVu Sans', sans-serif";

    private readonly StringBuilder svg = new();

    private SvgWriter() { }

    public static byte[] Of(IReadOnlyList<Shape> shapes)
    {
        var writer = new SvgWriter();
        var page = new Box(0, 0, Figure.Width, Figure.Height);
        writer.OpenView(page);
        writer.svg.Append($" xmlns=\"http://www.w3.org/2000/svg\" font-family=\"{Fonts}\"");
        writer.svg.Append(" stroke-linejoin=\"round\">\n");
        writer.Add(new Patch(page, Ink.White));
        writer.AddAndClose(shapes);
        return Encoding.UTF8.GetBytes(writer.svg.ToString());
    }

    private void AddAndClose(IReadOnlyList<Shape> shapes)
    {
        foreach (Shape shape in shapes)
            Add(shape);
        svg.Append("</svg>\n");
    }

    private void Add(Shape shape)
    {
        switch (shape)
        {
            case Polyline line:
                AddLine(line);
                break;
            case Polygon area:
                OpenPath("fill", area.Ink);
                AddPoints(area.Points, default);
                svg.Append("Z\"/>\n");
                break;
            case Patch patch:
                svg.Append("<rect");
                AddBox(patch.Box);
                AddInk("fill", patch.Ink);
                svg.Append("/>\n");
                break;
            case Markers markers:
                AddMarkers(markers);
                break;
            case Lettering text:
                AddText(text);
                break;
            case Picture picture:
                svg.Append("<image preserveAspectRatio=\"none\" style=\"image-rendering:pixelated\"");
                AddBox(picture.Box);
                svg.Append(" href=\"data:image/png;base64,").Append(Convert.ToBase64String(picture.Png));
                svg.Append("\"/>\n");
                break;
            case Clipped clipped:
                // An inner svg element clips what it holds, and needs no id that could collide in a page.
                OpenView(clipped.Box);
                svg.Append(">\n");
                AddAndClose(clipped.Shapes);
                break;
            default:
                throw new InvalidOperationException($"A {shape.GetType().Name} cannot be written.");
        }
    }

    private void AddLine(Polyline line)
    {
        OpenPath("stroke", line.Ink);
        AddPoints(line.Points, default);
        svg.Append("\" fill=\"none\"");
        AddAttribute("stroke-width", line.Width);
        if (line.Pattern is [var dash, var gap])
            AddAttribute("stroke-dasharray", dash, gap);
        svg.Append("/>\n");
    }

    // Each is an element of its own, so that faded symbols darken where they overlap.
    private void AddMarkers(Markers markers)
    {
        svg.Append("<g");
        AddInk("fill", markers.Ink);
        svg.Append('>');
        Pixel[] corners = markers.Corners;
        foreach (Pixel centre in markers.Points)
        {
            if (corners.Length > 0)
            {
                svg.Append("<path d=\"");
                AddPoints(corners, centre);
                svg.Append("Z\"/>");
                continue;
            }

            svg.Append("<circle");
            AddAttribute("cx", centre.X);
            AddAttribute("cy", centre.Y);
            AddAttribute("r", markers.Size / 2);
            svg.Append("/>");
        }

        svg.Append("</g>\n");
    }

    private void AddText(Lettering text)
    {
        svg.Append("<text");
        if (text.IsTurned)
            svg.Append(" transform=\"rotate(-90)\"");
        AddAttribute("x", text.IsTurned ? -text.At.Y : text.At.X);
        AddAttribute("y", (text.IsTurned ? text.At.X : text.At.Y) + text.Drop);
        AddAttribute("font-size", text.Size);
        if (text.Anchor != Anchor.Start)
            svg.Append(text.Anchor == Anchor.Middle ? " text-anchor=\"middle\"" : " text-anchor=\"end\"");
        if (text.IsBold)
            svg.Append(" font-weight=\"600\"");
        svg.Append('>').Append(SecurityElement.Escape(text.Text)).Append("</text>\n");
    }

    private void OpenView(Box box)
    {
        svg.Append("<svg");
        AddAttribute("viewBox", box.Left, box.Top, box.Width, box.Height);
        AddBox(box);
    }

    private void OpenPath(string role, FixedInk ink)
    {
        svg.Append("<path");
        AddInk(role, ink);
        svg.Append(" d=\"");
    }

    private void AddPoints(Pixel[] points, Pixel shift)
    {
        for (int i = 0; i < points.Length; i++)
        {
            svg.Append(i == 0 ? 'M' : ' ');
            AddNumber(points[i].X + shift.X);
            svg.Append(',');
            AddNumber(points[i].Y + shift.Y);
        }
    }

    private void AddBox(Box box)
    {
        AddAttribute("x", box.Left);
        AddAttribute("y", box.Top);
        AddAttribute("width", box.Width);
        AddAttribute("height", box.Height);
    }

    private void AddInk(string role, FixedInk ink)
    {
        svg.Append(' ').Append(role).Append("=\"").Append(ink.Hex).Append('"');
        if (ink.Opacity < 1)
            AddAttribute(role + "-opacity", ink.Opacity);
    }

    private void AddAttribute(string name, params double[] numbers)
    {
        svg.Append(' ').Append(name).Append("=\"");
        for (int i = 0; i < numbers.Length; i++)
        {
            if (i > 0)
                svg.Append(' ');
            AddNumber(numbers[i]);
        }

        svg.Append('"');
    }

    // To a hundredth. Integers are written several times faster than fractions.
    private void AddNumber(double value)
    {
        long hundredths = (long)Math.Round(100 * Math.Abs(value));
        if (value < 0)
            svg.Append('-');
        svg.Append(hundredths / 100);
        if (hundredths % 100 > 0)
            svg.Append('.').Append((hundredths % 100).ToString("D2", CultureInfo.InvariantCulture));
    }
}
