namespace SPhenoSharp.Model;

/// <summary>The four fermions of a generation. Isospin partners differ in the lowest bit.</summary>
internal enum FermionKind
{
    Down,
    Up,
    Lepton,
    Neutrino,
}

/// <summary>One of the twelve Standard Model fermions, which also labels its scalar partners.</summary>
internal readonly record struct Flavour(int Index)
{
    private static readonly Flavour[] Flavours = [.. Enumerable.Range(0, 12).Select(i => new Flavour(i))];

    /// <summary>The flavour of a kind in a generation counted from 0.</summary>
    public Flavour(FermionKind kind, int generation)
        : this(4 * generation + (int)kind)
    {
    }

    public static ReadOnlySpan<Flavour> All => Flavours;

    public static Flavour Electron => new(FermionKind.Lepton, 0);

    public static Flavour Muon => new(FermionKind.Lepton, 1);

    public static Flavour Tau => new(FermionKind.Lepton, 2);

    public static Flavour Charm => new(FermionKind.Up, 1);

    public static Flavour Bottom => new(FermionKind.Down, 2);

    public static Flavour Top => new(FermionKind.Up, 2);

    public FermionKind Kind => (FermionKind)(Index & 3);

    public int Generation => Index >> 2;

    /// <summary>The other member of the SU(2) doublet.</summary>
    public Flavour Partner => new(Index ^ 1);

    /// <summary>True for the upper member of a doublet: u, c, t and the neutrinos.</summary>
    public bool IsUpper => (Index & 1) == 1;

    public bool IsQuark => (Index & 2) == 0;

    public int Colours => IsQuark ? 3 : 1;

    public double Isospin => (Index & 1) - 0.5;

    /// <summary>The hypercharge of the doublet, Q - T₃.</summary>
    public double Hypercharge => IsQuark ? 1.0 / 6 : -0.5;

    public double Charge => Isospin + Hypercharge;

    /// <summary>The Higgs doublet that gives it its mass: 0 for H_d, 1 for H_u.</summary>
    public int Doublet => Index & 1;

    /// <summary>The number of scalar partners: one sneutrino, otherwise two.</summary>
    public int Sfermions => Kind == FermionKind.Neutrino ? 1 : 2;

    /// <summary>The PDG code of the fermion.</summary>
    public int Code => (IsQuark ? 1 : 11) + 2 * Generation + Doublet;

    public static Flavour FromCode(int code) =>
        new((FermionKind)((code > 10 ? 2 : 0) + (code - 1) % 2), (code - 1) % 10 / 2);

    public static implicit operator int(Flavour flavour) => flavour.Index;
}
