using SPhenoSharp.Model;

namespace SPhenoSharp.Decays;

/// <summary>A fermionic sparticle: the neutralinos (0 to 3), the positive charginos (4, 5) or the gluino (6).</summary>
internal readonly record struct Ino(int Index)
{
    private static readonly Ino[] Inos = [new(0), new(1), new(2), new(3), new(4), new(5), new(6)];

    public static ReadOnlySpan<Ino> All => Inos;

    public static ReadOnlySpan<Ino> Neutralinos => All[..4];

    public static ReadOnlySpan<Ino> Charginos => All[4..6];

    /// <summary>The neutralinos and the charginos.</summary>
    public static ReadOnlySpan<Ino> Electroweak => All[..6];

    public static Ino Gluino => new(6);

    public bool IsNeutralino => Index < 4;

    public bool IsChargino => Index is 4 or 5;

    public bool IsGluino => Index == 6;

    /// <summary>The row of its mixing matrix.</summary>
    public int State => Index & 3;

    public int Code => Codes[Index];

    private static ReadOnlySpan<int> Codes =>
    [
        Pdg.Neutralino1, Pdg.Neutralino2, Pdg.Neutralino3, Pdg.Neutralino4, Pdg.Chargino1, Pdg.Chargino2, Pdg.Gluino,
    ];

    public static Ino FromCode(int code) => new(Codes.IndexOf(code));

    /// <summary>The signed mass.</summary>
    public double Mass(MassBasis basis) =>
        IsNeutralino ? basis.NeutralinoMass[Index] : IsGluino ? basis.GluinoMass : basis.CharginoMass[State];

    /// <summary>The fermion in its vertex with a sfermion of this flavour, and the other way round.</summary>
    public Flavour Companion(Flavour f) => IsChargino ? f.Partner : f;
}
