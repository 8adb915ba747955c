using SPhenoSharp.Numerics;

namespace SPhenoSharp.Decays.Higgs;

/// <summary>
/// Carries a two-body decay of a Higgs boson through its threshold, with one product off shell. Below the threshold
/// these are the three-body widths of Djouadi, Kalinowski and Zerwas, hep-ph/9511342.
/// </summary>
internal static class OffShell
{
    /// <summary>
    /// The on-shell width takes over within so many widths of the off-shell particle above the threshold. The two then
    /// differ by a few per cent.
    /// </summary>
    private const double Window = 15;

    /// <summary>Whether a product of this mass may matter off shell, if it can have at most the given mass.</summary>
    public static bool IsNear(double pole, double lowest, double highest) => highest > lowest && highest < 1.5 * pole;

    /// <param name="atMass">The width for an off-shell mass, times the growth of the product's m Γ with it.</param>
    /// <param name="onShell">The two-body width.</param>
    /// <param name="shape">
    /// The product's mass and width. Two alike that can each be off shell count as one of twice the width.
    /// </param>
    /// <param name="lowest">The least off-shell mass.</param>
    /// <param name="highest">The parent's mass less that of the other product.</param>
    public static double Width<T>(in T atMass, double onShell, BreitWigner shape, double lowest, double highest)
        where T : struct, IIntegrand
    {
        double window = Math.Clamp(Window * shape.Width, 1e-6 * shape.Mass, 0.5 * shape.Mass);
        double weight = Threshold.Fade(highest - shape.Mass, 0, window);
        return weight > 0 ? Blend.Between(onShell, shape.Fold(atMass, lowest, highest), weight) : onShell;
    }

    /// <summary>Adds the charge conjugates of the channels from an index on.</summary>
    public static void AddConjugates(this ChannelList list, int from)
    {
        for (int i = from, end = list.Count; i < end; i++)
        {
            list.Add(list.Items[i].Conjugate);
        }
    }

    /// <summary>Adds channels, with one line for all that have the same products.</summary>
    public static void AddMerged(this ChannelList list, ChannelList channels)
    {
        Dictionary<(int, int, int, int), int> places = [];
        List<Channel> merged = [];
        Span<int> codes = stackalloc int[4];
        foreach (Channel c in channels.Items)
        {
            (codes[0], codes[1], codes[2], codes[3]) = (c.First, c.Second, c.Third, c.Fourth);
            codes.Sort();
            if (places.TryGetValue((codes[0], codes[1], codes[2], codes[3]), out int place))
            {
                merged[place] = merged[place] with { Width = merged[place].Width + c.Width };
            }
            else
            {
                places[(codes[0], codes[1], codes[2], codes[3])] = merged.Count;
                merged.Add(c);
            }
        }

        merged.ForEach(list.Add);
    }
}
