using SPhenoSharp.Model;

namespace SPhenoSharp.Decays;

/// <summary>Picks the entry of the vertex table that fits an <see cref="Ino"/>, whatever its kind.</summary>
internal static class InoVertices
{
    /// <summary>f̃_j* χ̄ Γ f′ + h.c., where f′ is the companion of f. The gluino's colour matrix is left out.</summary>
    public static Chiral Sfermion(this Vertices v, Ino ino, Flavour f, int j) =>
        ino.IsNeutralino ? v.SfermionNeutralino(f, j, ino.State)
        : ino.IsChargino ? v.SfermionChargino(f, j, ino.State)
        : f.IsQuark ? v.SquarkGluino(f, j) : default;

    /// <summary>V_μ χ̄_to γ^μ Γ χ_from, with the Z or the W as the charges demand.</summary>
    public static Chiral Gauge(this Vertices v, Ino to, Ino from) => (to.IsChargino, from.IsChargino) switch
    {
        (false, false) => v.ZNeutralino(to.State, from.State),
        (true, true) => v.ZChargino(to.State, from.State),
        (false, true) => v.WNeutralinoChargino(to.State, from.State),
        (true, false) => v.WNeutralinoChargino(from.State, to.State),
    };

    /// <summary>S_k χ̄_to Γ χ_from, between two neutralinos or two charginos.</summary>
    public static Chiral NeutralHiggs(this Vertices v, int k, Ino to, Ino from) =>
        to.IsChargino ? v.HiggsChargino(k, to.State, from.State) : v.HiggsNeutralino(k, to.State, from.State);

    /// <summary>H^∓_m χ̄_to Γ χ_from, between a neutralino and a chargino.</summary>
    public static Chiral ChargedHiggs(this Vertices v, int m, Ino to, Ino from) => from.IsChargino
        ? v.ChargedHiggsNeutralinoChargino(m, to.State, from.State)
        : v.ChargedHiggsNeutralinoChargino(m, from.State, to.State).Swapped;
}
