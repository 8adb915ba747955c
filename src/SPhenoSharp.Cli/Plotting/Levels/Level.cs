using SPhenoSharp.Model;

namespace SPhenoSharp.Cli.Plotting;

/// <summary>The columns of the level diagram, from left to right.</summary>
internal enum Column
{
    NeutralHiggs,
    ChargedHiggs,
    Sleptons,
    Staus,
    Neutralinos,
    Charginos,
    Squarks,
    Gluino,
    Stops,
}

/// <summary>The decays from one level to another.</summary>
/// <param name="From">The parent.</param>
/// <param name="To">The product.</param>
/// <param name="Ratio">The branching ratio of all channels that lead there, averaged over the parent's states.</param>
internal sealed record Transition(Level From, Level To, double Ratio);

/// <summary>A particle, or several of the first two generations that are too close in mass for a label each.</summary>
/// <param name="Symbol">The label, without dollar signs.</param>
/// <param name="Column">Where it is drawn.</param>
/// <param name="Codes">The particles.</param>
/// <param name="Masses">Their masses in GeV.</param>
internal sealed record Level(string Symbol, Column Column, int[] Codes, double[] Masses)
{
    // The D terms split the squarks of a doublet by 1 % at 550 GeV.
    private const double Closeness = 1.02;

    public double Mass => Masses.Average();

    public Label Label => Label.Parse($"${Symbol}$");

    public static List<Level> Of(IReadOnlyDictionary<int, double> masses)
    {
        List<Level> levels = [];
        List<int> left = [.. masses.Keys.Order()];
        foreach ((int first, char hand) in new[] { (1000000, 'L'), (2000000, 'R') })
        {
            Join($@"\tilde q_{hand}", first + 1, first + 2, first + 3, first + 4);
            Join($@"\tilde u_{hand},\tilde c_{hand}", first + 2, first + 4);
            Join($@"\tilde d_{hand},\tilde s_{hand}", first + 1, first + 3);
            Join($@"\tilde u_{hand},\tilde d_{hand}", first + 1, first + 2);
            Join($@"\tilde c_{hand},\tilde s_{hand}", first + 3, first + 4);
            Join($@"\tilde\ell_{hand}", first + 11, first + 13);
        }

        Join(@"\tilde\nu_\ell", 1000012, 1000014);
        foreach (int code in left.ToArray())
        {
            Join(Symbols.Particle(code)!, code);
        }

        return levels;

        void Join(string symbol, params int[] codes)
        {
            double[] values = [.. codes.Where(left.Contains).Select(code => masses[code])];
            if (values.Length == codes.Length && values.Max() <= Closeness * values.Min())
            {
                levels.Add(new Level(symbol, ColumnOf(codes[0]), codes, values));
                left.RemoveAll(codes.Contains);
            }
        }
    }

    /// <summary>
    /// Where the levels decay to. A channel with a sparticle leads to that, and not to a Higgs boson beside it; one
    /// with two different sparticles leads to both.
    /// </summary>
    public static IEnumerable<Transition> Transitions(List<Level> levels, Dictionary<int, List<Branch>> decays)
    {
        foreach (Level from in levels)
        {
            List<Branch>[] tables = [.. from.Codes.Where(decays.ContainsKey).Select(code => decays[code])];
            foreach (Level to in levels.Where(to => to != from))
            {
                double sum = tables.SelectMany(table => table).Where(branch => LeadsTo(branch, to)).Sum(b => b.Ratio);
                if (sum > 0)
                {
                    yield return new Transition(from, to, Math.Min(1, sum / tables.Length));
                }
            }
        }
    }

    private static bool LeadsTo(Branch branch, Level level) => branch.Products.Any(level.Codes.Contains)
        && (level.Column > Column.ChargedHiggs || branch.Products.All(code => code < 1000000));

    private static Column ColumnOf(int code) => code switch
    {
        Pdg.ChargedHiggs => Column.ChargedHiggs,
        < 100 => Column.NeutralHiggs,
        Pdg.Gluino => Column.Gluino,
        Pdg.Chargino1 or Pdg.Chargino2 => Column.Charginos,
        _ => (code % 100) switch
        {
            <= 4 => Column.Squarks,
            <= 6 => Column.Stops,
            <= 14 => Column.Sleptons,
            <= 16 => Column.Staus,
            _ => Column.Neutralinos,
        },
    };
}
