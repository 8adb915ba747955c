namespace SPhenoSharp.Cli.Plotting;

/// <summary>What a picture calls a quantity.</summary>
/// <param name="Markup">Its name, as <see cref="Label.Parse"/> reads it.</param>
/// <param name="Unit">Its unit; empty if it has none, or if that is not known.</param>
/// <param name="Kind">The word for it and its like, such as Mass; null if there is none.</param>
internal sealed record Symbol(string Markup, string Unit = "", string? Kind = null)
{
    public Label Name => Label.Parse(Markup);

    public Label Title => Label.Parse(Unit.Length == 0 ? Markup : $"{Markup} [{Unit}]");

    /// <summary>The title of an axis that several quantities share.</summary>
    public static Label Common(IReadOnlyList<Symbol> all)
    {
        bool alike = all.Count > 1 && all.All(symbol => symbol.Kind is not null && symbol.Kind == all[0].Kind);
        string names = alike ? all[0].Kind! : all.Count > 4 ? "Value" : string.Join(", ", all.Select(s => s.Markup));
        return new Symbol(names, ShareUnit(all) ? all[0].Unit : "").Title;
    }

    public static bool ShareUnit(IReadOnlyList<Symbol> all) => all.All(symbol => symbol.Unit == all[0].Unit);
}
