using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.LowEnergy;

/// <summary>
/// The sparticles' loops on the fermions of one kind. The outer fermions are the eigenstates of the loop-corrected mass
/// matrix, which resums the terms in tan β (Buras, Chankowski, Rosiek and Slawianowska, hep-ph/0210145; Hofer, Nierste
/// and Scherer, arXiv:0907.5408). Matrices have the outgoing generation as their row.
/// </summary>
internal sealed class FermionLoops
{
    private readonly Vertices<Complex> v;
    private readonly Flavour member;
    private readonly Lazy<ChiralMatrix> z;
    private readonly Lazy<FlavourMatrix> wrongHiggs;
    private readonly BoxLine?[] lines = new BoxLine?[27];

    public FermionLoops(Vertices<Complex> vertices, FermionKind kind)
    {
        (v, member) = (vertices, new Flavour(kind, 0));
        LoopFamily charginos = Family(member.IsUpper ? InnerFermion.PositiveChargino : InnerFermion.NegativeChargino);
        Families = member.IsQuark
            ? [Family(InnerFermion.Neutralino), charginos, Family(InnerFermion.Gluino)]
            : [Family(InnerFermion.Neutralino), charginos];
        z = new(() => Total(ZPenguin));
        wrongHiggs = new(WrongHiggsVertex);
        double vev = InverseSqrt2 * (member.IsUpper ? v.V2 : v.V1);
        TreeLevel = Triple.Of(g => vev * v.Yukawa(new Flavour(kind, g)));
        if (kind == FermionKind.Neutrino)
        {
            return;
        }

        // Massless fermions get a trace of mass, which tells them apart.
        Triple tree = TreeLevel;
        var matrix = FlavourMatrix.Diagonal(
            new Triple(Math.Max(tree[0], 1e-9 * tree[2]), Math.Max(tree[1], 1e-6 * tree[2]), tree[2]));
        foreach (LoopFamily family in Families)
        {
            matrix += family.Mass();
        }

        (Masses, FlavourMatrix right, LeftRotation) = matrix.SingularValues();
        foreach (LoopFamily family in Families)
        {
            family.Rotate(LeftRotation, right);
        }
    }

    /// <summary>Neutralinos, charginos and, for quarks, the gluino, each with its sfermions.</summary>
    public LoopFamily[] Families { get; }

    /// <summary>The masses y v / √2 that the Yukawa couplings alone give.</summary>
    public Triple TreeLevel { get; }

    /// <summary>
    /// The loop-corrected masses at the scale of the vertices. They are the Standard Model's running masses to a few
    /// per cent, if the Yukawa couplings have their thresholds; an amplitude divided by them is right in any case.
    /// </summary>
    public Triple Masses { get; }

    /// <summary>The left-handed eigenstates in terms of the fields of the vertices.</summary>
    public FlavourMatrix LeftRotation { get; } = FlavourMatrix.Identity;

    /// <summary>Of Z_μ f̄ γ^μ Γ f at zero momentum.</summary>
    public ChiralMatrix Z => z.Value;

    /// <summary>
    /// The part of the mass matrix in -f̄_R M f_L that the other Higgs doublet gives. Below the sparticles it is the
    /// one source of flavour change in the Higgs couplings.
    /// </summary>
    public FlavourMatrix WrongHiggsMass => wrongHiggs.Value;

    /// <inheritdoc cref="LoopFamily.PhotonDipole"/>
    public ChiralMatrix PhotonDipole() => Total(family => family.PhotonDipole(Masses));

    /// <inheritdoc cref="LoopFamily.GluonDipole"/>
    public ChiralMatrix GluonDipole() => Total(family => family.GluonDipole(Masses));

    /// <inheritdoc cref="LoopFamily.Radius"/>
    public ChiralMatrix Radius() => Total(family => family.Radius(family.FermionCharge, family.ScalarCharge));

    /// <summary>Of S_k f̄ Γ f: the whole coupling, tree level and Higgs penguins, for <see cref="Masses"/>.</summary>
    public ChiralMatrix Higgs(int k) => ChiralMatrix.FromLeft(
        Yukawa(-v.NeutralShare(k, member.Doublet), -v.NeutralShare(k, 1 - member.Doublet).Conj));

    /// <summary>
    /// What stands for y times the share of H⁺_m in the couplings of the right-handed fields, which are its rows.
    /// </summary>
    public FlavourMatrix ChargedHiggs(int m) =>
        Yukawa(Sqrt2 * v.ChargedShare(m, member.Doublet), -Sqrt2 * v.ChargedShare(m, 1 - member.Doublet));

    /// <summary>
    /// All boxes between this line and one of leptons, as (f̄_to Γ f_from)(l̄_otherTo Γ l_otherFrom). Where the two
    /// lines are the same in kind and in both generations, the Lagrangian has half of this.
    /// </summary>
    public FourFermion Boxes(int to, int from, FermionLoops other, int otherTo, int otherFrom)
    {
        FourFermion sum = default;
        for (int n = 0; n < 2; n++)
        {
            (FourFermion direct, FourFermion crossed) = Box.Of(Line(n, to, from), other.Line(n, otherTo, otherFrom));
            sum += direct + crossed;
        }

        return sum;
    }

    /// <summary>The side of a box within one of the <see cref="Families"/>.</summary>
    public BoxLine Line(int family, int to, int from) =>
        lines[9 * family + 3 * to + from] ??= new(Families[family], Families[family], to, from);

    /// <summary>The Z's couplings to a family's fermions and to its scalars, row by row.</summary>
    public (Chiral<Complex>[] Fermions, Complex[] Scalars) ZCouplings(LoopFamily family)
    {
        int n = family.Fermions.Length, count = family.Scalars.Length;
        (Chiral<Complex>[] fermions, Complex[] scalars) = (new Chiral<Complex>[n * n], new Complex[count * count]);
        for (int at = 0; at < fermions.Length; at++)
        {
            (int i, int j) = Math.DivRem(at, n);
            fermions[at] = family.Inner switch
            {
                InnerFermion.Neutralino => v.ZNeutralino(i, j),
                InnerFermion.PositiveChargino => v.ZChargino(i, j),
                InnerFermion.NegativeChargino => new(-v.ZChargino(j, i).R, -v.ZChargino(j, i).L),
                _ => default,
            };
        }

        for (int at = 0; at < scalars.Length; at++)
        {
            (Flavour f, int i) = Sfermion(family.Inner, at / count);
            (Flavour g, int j) = Sfermion(family.Inner, at % count);
            scalars[at] = v.ZSfermion(f, i, g, j);
        }

        return (fermions, scalars);
    }

    private ChiralMatrix Total(Func<LoopFamily, ChiralMatrix> part)
    {
        ChiralMatrix sum = default;
        foreach (LoopFamily family in Families)
        {
            sum += part(family);
        }

        return sum;
    }

    private FlavourMatrix Yukawa(Complex ownShare, Complex otherShare)
    {
        (double own, double other) = member.IsUpper ? (v.V2, v.V1) : (v.V1, v.V2);
        return ownShare / own * FlavourMatrix.Diagonal(Masses) + (otherShare / other - ownShare / own) * WrongHiggsMass;
    }

    private (Flavour Flavour, int State) Sfermion(InnerFermion inner, int index)
    {
        Flavour first = inner is InnerFermion.Gluino or InnerFermion.Neutralino ? member : member.Partner;
        return (new Flavour(first.Kind, index / first.Sfermions), index % first.Sfermions);
    }

    private LoopFamily Family(InnerFermion inner)
    {
        MassBasis basis = v.Basis;
        double[] masses = inner switch
        {
            InnerFermion.Gluino => [basis.GluinoMass],
            InnerFermion.Neutralino => [.. basis.NeutralinoMass],
            _ => [.. basis.CharginoMass],
        };
        double[] scalars = new double[3 * Sfermion(inner, 0).Flavour.Sfermions];
        for (int a = 0; a < scalars.Length; a++)
        {
            (Flavour f, int state) = Sfermion(inner, a);
            scalars[a] = basis.SfermionMass2[f][state];
        }

        LoopFamily family = new(member.Kind, inner, masses, scalars, v.Parameters.Scale);
        for (int a = 0; a < scalars.Length; a++)
        {
            (Flavour f, int state) = Sfermion(inner, a);
            for (int i = 0; i < masses.Length; i++)
            {
                foreach (Flavour g in new Block<Complex>(member))
                {
                    (family.Left(i, a)[g.Generation], family.Right(i, a)[g.Generation]) = inner switch
                    {
                        InnerFermion.Gluino => v.SquarkGluino(f, state, g),
                        InnerFermion.Neutralino => v.SfermionNeutralino(f, state, g, i),
                        _ => v.SfermionChargino(f, state, g, i),
                    };
                }
            }
        }

        return family;
    }

    private ChiralMatrix ZPenguin(LoopFamily family)
    {
        (Chiral<Complex>[] fermions, Complex[] scalars) = ZCouplings(family);
        return family.Vector(v.ZFermion(member), fermions, scalars);
    }

    // From the vertex of the other doublet's imaginary part. The self-energy less the own doublet's vertex would be the
    // same with running masses, but with pole masses their mismatch would pass for a coupling, enhanced by tan β.
    private FlavourMatrix WrongHiggsVertex()
    {
        // Without their mixing, G⁰ and A are the imaginary parts of H_d and H_u.
        MassBasis unmixed = FlavourPoint.Copy(v.Basis);
        (unmixed.GoldstoneMixing, unmixed.Beyond!.Higgs) = (Matrix2.Identity, Matrix4.Identity);
        Vertices<Complex> probe = new(v.Parameters, unmixed);
        int k = member.IsUpper ? MassBasis.NeutralGoldstone : MassBasis.Pseudoscalar;
        Complex[] own = ToSfermions(probe, k, member), partners = ToSfermions(probe, k, member.Partner);
        FlavourMatrix sum = default;
        foreach (LoopFamily family in Families)
        {
            var fermions = new Chiral<Complex>[family.Fermions.Length * family.Fermions.Length];
            for (int at = 0; at < fermions.Length; at++)
            {
                (int i, int j) = Math.DivRem(at, family.Fermions.Length);
                fermions[at] = family.Inner switch
                {
                    InnerFermion.Neutralino => probe.HiggsNeutralino(k, i, j),
                    InnerFermion.PositiveChargino => probe.HiggsChargino(k, i, j),
                    InnerFermion.NegativeChargino => probe.HiggsChargino(k, j, i),
                    _ => default,
                };
            }

            sum += family.Scalar(fermions, family.IsMajorana ? own : partners);
        }

        return new Complex(0, member.IsUpper ? -v.V1 : -v.V2) * sum;
    }

    private static Complex[] ToSfermions(Vertices<Complex> vertices, int k, Flavour kind)
    {
        int states = kind.Sfermions, count = 3 * states;
        var couplings = new Complex[count * count];
        for (int f = 0; f < 3; f++)
        {
            for (int g = 0; g <= f; g++)
            {
                Matrix2<Complex> h = vertices.HiggsSfermion(k, new Flavour(kind.Kind, f), new Flavour(kind.Kind, g));
                for (int at = 0; at < states * states; at++)
                {
                    (int i, int j) = Math.DivRem(at, states);
                    couplings[(states * f + i) * count + states * g + j] = h[i, j];
                    couplings[(states * g + j) * count + states * f + i] = h[i, j].Conj;
                }
            }
        }

        return couplings;
    }
}
