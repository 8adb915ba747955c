using SPhenoSharp.Formats;
using SPhenoSharp.Model;

namespace SPhenoSharp.Scans;

/// <summary>An output column.</summary>
/// <param name="Name">The key as the user spelt it.</param>
/// <param name="Key">Its meaning for <see cref="SPhenoRun.Value(SlhaKey)"/>.</param>
internal sealed record Column(string Name, SlhaKey Key)
{
    /// <summary>The columns of a scan that names none: the masses of all Higgs bosons and sparticles.</summary>
    public static Column[] Masses =>
        Array.ConvertAll(Pdg.MssmParticles.ToArray(), code => Parse("MASS." + Cells.Integer(code)));

    /// <exception cref="ScanException">The text is not a name followed by integers.</exception>
    public static Column Parse(string name) => new(name, SlhaKey.TryParse(name) ?? throw new ScanException(
        $"the column {InputLog.Quote(name)} is not a key such as MASS.25, NMIX.1.2 or BR.25.5.-5"));
}
