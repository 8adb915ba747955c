using System.Numerics;

namespace SPhenoSharp.Model;

// The parameters with their phases and as matrices, for users. They hold on real, diagonal points too.
public readonly partial record struct RunningParameters
{
    private static readonly ComplexTerms Diagonal = new();

    /// <summary>μ in GeV. Where it has a phase, <see cref="Mu"/> is its modulus, with a sign.</summary>
    public Complex ComplexMu => Mu * Rest.MuPhase;

    /// <summary>Bμ in GeV², for real vevs. <see cref="BMu"/> is its real part.</summary>
    public Complex ComplexBMu => new(BMu, Rest.ImaginaryBMu);

    /// <summary>The bino mass. Where it has a phase, <see cref="Soft"/> has its modulus, with a sign.</summary>
    public Complex ComplexM1 => Soft.M1 * Rest.M1Phase;

    /// <summary>The wino mass, likewise.</summary>
    public Complex ComplexM2 => Soft.M2 * Rest.M2Phase;

    /// <summary>The gluino mass, likewise.</summary>
    public Complex ComplexM3 => Soft.M3 * Rest.M3Phase;

    /// <summary>
    /// The trilinear couplings of the up-type squarks in the super-CKM basis of arXiv:0801.0045, with the right-handed
    /// field as the row. <see cref="Soft"/> has the real parts of the diagonal, over the Yukawa couplings.
    /// </summary>
    public FlavourMatrix TU => ComplexTerms.Trilinears(Couplings.Yu, Soft.Au) + Rest.TU;

    /// <summary>Those of the down-type squarks.</summary>
    public FlavourMatrix TD => ComplexTerms.Trilinears(Couplings.Yd, Soft.Ad) + Rest.TD;

    /// <summary>Those of the charged sleptons.</summary>
    public FlavourMatrix TE => ComplexTerms.Trilinears(Couplings.Ye, Soft.Ae) + Rest.TE;

    /// <summary>
    /// The squared masses of the squark doublets, in the basis of the down-type quarks. <see cref="Soft"/> has the
    /// diagonal.
    /// </summary>
    public FlavourMatrix MQ2 => FlavourMatrix.Diagonal(Soft.MQ2) + Rest.MQ2;

    /// <summary>Those of the right-handed up-type squarks.</summary>
    public FlavourMatrix MU2 => FlavourMatrix.Diagonal(Soft.MU2) + Rest.MU2;

    /// <summary>Those of the right-handed down-type squarks.</summary>
    public FlavourMatrix MD2 => FlavourMatrix.Diagonal(Soft.MD2) + Rest.MD2;

    /// <summary>Those of the slepton doublets, in the basis of the charged leptons.</summary>
    public FlavourMatrix ML2 => FlavourMatrix.Diagonal(Soft.ML2) + Rest.ML2;

    /// <summary>Those of the right-handed charged sleptons.</summary>
    public FlavourMatrix ME2 => FlavourMatrix.Diagonal(Soft.ME2) + Rest.ME2;

    /// <summary>The CKM matrix of the running couplings; the unit matrix unless the generations mix.</summary>
    public FlavourMatrix Ckm => Rest.Ckm;

    /// <summary>The PMNS matrix; the unit matrix unless the generations mix.</summary>
    public FlavourMatrix Pmns => Rest.Pmns;

    private ComplexTerms Rest => Beyond ?? Diagonal;

    /// <summary>A with its imaginary part.</summary>
    internal Complex ComplexA(Flavour f) => Beyond is null || Yukawa(f) == 0
        ? A(f)
        : new Complex(A(f), Trilinear<Complex>(f, f).Imaginary / Yukawa(f));
}
