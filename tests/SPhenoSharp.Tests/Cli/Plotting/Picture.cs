using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using SPhenoSharp.Cli.Plotting;

namespace SPhenoSharp.Tests.Cli.Plotting;

/// <summary>A finished picture, read back from its SVG.</summary>
internal sealed partial class Picture(Canvas canvas)
{
    private readonly XElement root = XElement.Parse(canvas.ToString());

    public IReadOnlyList<Text> Texts => canvas.Texts;

    public IEnumerable<string> Words => Texts.Select(text => text.Label.ToString());

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public static double[] Numbers(XElement path) =>
        [.. NumberPattern().Matches(path.Attribute("d")!.Value).Select(match => Number(match.Value))];

    public IEnumerable<XElement> Named(string name) => root.Descendants().Where(e => e.Name.LocalName == name);

    public XElement[] Groups(string kind) => [.. Named("g").Where(group => group.Attribute("class")?.Value == kind)];

    /// <summary>The numbers of the first path in the group with an id.</summary>
    public double[] Path(string id) =>
        Numbers(Named("g").Single(group => group.Attribute("id")?.Value == id).Elements().First());

    /// <summary>The value at a height, as a reader finds it from two numbers on the vertical axis.</summary>
    public double ValueAt(double y, double first, double second, bool log = false, double rightOf = 0)
    {
        double share = (y - Height(first)) / (Height(second) - Height(first));
        return log ? first * Math.Pow(second / first, share) : double.Lerp(first, second, share);

        double Height(double value) => Texts.First(text => text.At.X > rightOf && text.Anchor == Anchor.End
            && text.Label.ToString().Trim('$') == value.ToString(CultureInfo.InvariantCulture)).At.Y;
    }

    /// <summary>No two labels overlap, all lie inside the picture, and every number is finite.</summary>
    public void ShouldBeTidy()
    {
        var page = new Box(0, 0, Canvas.Width, Canvas.Height);
        Texts.Where(text => !IsInside(text.Box, page)).Select(text => text.Label.ToString()).Should().BeEmpty();
        Texts.SelectMany((text, i) => Texts.Take(i).Where(other => other.Box.Overlaps(text.Box))
            .Select(other => $"{other.Label} and {text.Label}")).Should().BeEmpty();
        canvas.ToString().Should().NotContainAny("NaN", "Infinity", "∞");
    }

    public static bool IsInside(Box inner, Box outer) =>
        outer.Contains(new Point(inner.Left, inner.Top)) && outer.Contains(new Point(inner.Right, inner.Bottom));

    /// <summary>The frames around the panels.</summary>
    public Box[] Frames() =>
    [
        .. Named("path").Where(path => path.Attribute("stroke-width")?.Value == "1.5"
            && path.Attribute("d")!.Value.Contains('V'))
            .Select(Numbers).Select(n => new Box(n[0], n[1], n[2], n[3])),
    ];

    [GeneratedRegex(@"-?\d+(\.\d+)?")]
    private static partial Regex NumberPattern();
}
