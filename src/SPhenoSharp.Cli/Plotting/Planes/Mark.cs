using SPhenoSharp.Scans;

namespace SPhenoSharp.Cli.Plotting;

/// <summary>The look of points without a colour. Hatching and shape tell them apart where colours do not.</summary>
/// <param name="Meaning">The words for the legend.</param>
/// <param name="Colour">The colour of its lines.</param>
/// <param name="Hatching">The lines in a tile of 10 by 10 pixels.</param>
/// <param name="Shape">The lines of a marker, from its centre.</param>
internal sealed record Mark(string Meaning, string Colour, string Hatching, string Shape)
{
    private const string Rising = "M-1 11L11-1M-1 1L1-1M9 11L11 9", Falling = "M-1-1L11 11M9-1L11 1M-1 9L1 11";
    private const string Level = "M0 5H10", Upright = "M5 0V10", Dot = "M4 5H6";

    private const string Cross = "m-3-3l6 6m0-6l-6 6", Plus = "m-4 0h8m-4-4v8", Square = "m-3-3h6v6h-6z";
    private const string Up = "m0-4l4 7h-8z", Down = "m0 4l4-7h-8z", Diamond = "m0-4l4 4-4 4-4-4z", Dash = "m-4 0h8";

    /// <summary>A point with a spectrum whose cell for the colour is empty.</summary>
    public static Mark NoValue => new("no value", Palette.Grey, Dot, Dash);

    /// <summary>A point whose colour has no logarithm.</summary>
    public static Mark NotPositive => new("zero or less", Palette.SkyBlue, Dot, "m0-4v8");

    /// <summary>Each status looks the same in every picture. Unknown words share one look.</summary>
    public static Mark Of(string status) => status switch
    {
        PointStatus.NoSymmetryBreaking => new("no symmetry breaking", Palette.Grey, Rising, Cross),
        PointStatus.Tachyon => new("tachyon", Palette.Vermilion, Falling, Plus),
        PointStatus.LandauPole => new("Landau pole", Palette.Purple, Level + Upright, Up),
        PointStatus.NotPerturbative => new("not perturbative", Palette.Orange, Level, Down),
        PointStatus.NoConvergence => new("no convergence", Palette.Ink, Rising + Falling, Square),
        PointStatus.Warning => new("fatal warning", Palette.SkyBlue, Upright, Diamond),
        PointStatus.BadInput => new("bad input", Palette.Purple, Rising, Cross + "m3-3" + Square),
        PointStatus.InternalError => new("internal error", Palette.Vermilion, Rising + Falling, Cross + "m3-3" + Plus),
        PointStatus.Cut => new("cut", Palette.SkyBlue, Rising, "m-3 3l6-6"),
        PointStatus.NoSolution => new("no solution", Palette.Grey, Upright, "m-4 0l4 4 4-4"),
        _ => new("other failure", Palette.Ink, Level, Diamond + "m0 4" + Dash),
    };

    /// <summary>The paint for an area, once <see cref="Define"/> has been called.</summary>
    public string Paint => $"url(#{Id})";

    private string Id => Meaning.Replace(' ', '-');

    public void Define(Canvas canvas)
    {
        canvas.Add($"""<defs><pattern id="{Id}" width="10" height="10" patternUnits="userSpaceOnUse">""");
        canvas.Fill("M-1-1H11V11H-1z", Palette.Tint(Colour));
        canvas.Stroke(Hatching, new Pen(Colour, 1.1));
        canvas.Add($"</pattern></defs>");
    }

    public void DrawMarkers(Canvas canvas, IEnumerable<Point> places, double size) => canvas.Stroke(
        string.Concat(places.Select(place => $"M{place}{Shape}\n")), new Pen(Colour, Math.Min(1.6, 0.4 * size)));
}
