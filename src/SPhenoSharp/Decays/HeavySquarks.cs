using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays;

/// <summary>
/// The leading logarithms in the decays between the gluino and a neutralino or chargino when all squarks are far
/// heavier, as in Gambino, Giudice and Slavich, hep-ph/0506214. Squark exchange makes contact terms at the lightest
/// squark's mass, which run down to the parent's with α_s and the top's Yukawa coupling. The loops of the W, which
/// raise the rate to winos by about 3.5 % for each factor e between the two masses, are included too.
/// </summary>
internal sealed class HeavySquarks<T>
    where T : unmanaged, INumberBase<T>
{
    /// <summary>
    /// The resummation sets in between these ratios of the two masses. Below, the logarithm is no larger than the
    /// other one-loop terms, which tree-level widths leave out.
    /// </summary>
    private const double Start = 5, End = 30;

    private readonly double weight;
    private readonly Flow flow;
    private readonly Twelve<Two<double>> inverseMass2;

    private HeavySquarks(DecayContext<T> context, int lightest, double parent, double share)
    {
        double squark = context.Spectrum.Mass(Lightest = lightest);
        RunningParameters own = context.Spectrum.Parameters;
        RunningParameters matched = context.Spectrum.ParametersAt(own.Scale * Math.Pow(squark / own.Scale, share));
        (weight, Vertices) = (share, new Vertices<T>(matched, context.Basis));
        flow = new Flow(
            LoopFactor * Square(Vertices.G3),
            LoopFactor * Square(Vertices.G),
            LoopFactor * Square(Vertices.Yukawa(Flavour.Top) * matched.SinBeta),
            share * Math.Log(squark / parent));
        foreach (Flavour f in Flavour.All)
        {
            for (int j = 0; j < f.Sfermions; j++)
            {
                inverseMass2[f][j] = 1 / context.Basis.SfermionMass2[f][j];
            }
        }
    }

    /// <summary>The PDG code of the lightest squark.</summary>
    public int Lightest { get; }

    /// <summary>The vertices with the couplings at the mass of the squarks.</summary>
    public Vertices<T> Vertices { get; }

    /// <summary>The factor for the dipole χ̄ σ^μν g̃ G_μν, whose anomalous dimension is 2 n_f / 3 - 6 N_c.</summary>
    public double Dipole => flow.Factor(-14, 0, 0);

    /// <summary>
    /// The factor for the top loop's part in the dipole of a higgsino. It is itself a logarithm: at each scale the
    /// tensor operator feeds a dipole with a Higgs field, which runs on from there.
    /// </summary>
    public double TopDipole => GaussKronrod.Gauss(new DipoleSource(flow), 0, 1) * Blend.Between(
        1, InverseSqrt2 * Vertices.Yukawa(Flavour.Top) * Vertices.V2 / Vertices.Basis.FermionMass[Flavour.Top], weight);

    /// <summary>Null unless the gluino takes part and the squarks are heavy enough.</summary>
    public static HeavySquarks<T>? Of(DecayContext<T> context, Ino parent, Ino daughter)
    {
        if (!parent.IsGluino && !daughter.IsGluino)
        {
            return null;
        }

        (int lightest, double least) = (0, double.PositiveInfinity);
        foreach (Flavour f in Flavour.All)
        {
            int state = context.Basis.LighterSfermion(f);
            double mass2 = context.Basis.SfermionMass2[f][state];
            (lightest, least) = f.IsQuark && mass2 < least ? (Pdg.Sfermion(f, state), mass2) : (lightest, least);
        }

        double mass = Math.Abs(parent.Mass(context.Basis)), ratio = Math.Sqrt(least) / mass;
        return ratio > Start
            ? new(context, lightest, mass, Blend.Step(Math.Log(ratio), Math.Log(Start), Math.Log(End)))
            : null;
    }

    /// <summary>
    /// What the running adds to the contact terms of a quark and an antiquark. Each matrix holds the products of the
    /// parent's and the daughter's couplings over the squared squark mass: <c>First</c> where the parent emits the
    /// quark, with rows R, L and columns L, R, and <c>Second</c> where it emits the antiquark, with rows L, R and
    /// columns R, L.
    /// </summary>
    public (Matrix2<T> First, Matrix2<T> Second) Change(
        Ino parent, Ino daughter, Flavour f, Flavour anti, Matrix2<T> first, Matrix2<T> second)
    {
        // Off the diagonals stand vector currents. Only the bino's has right-handed quarks.
        Ino other = parent.IsGluino ? daughter : parent;
        (T left, T right) = other.IsChargino ? default : Bino(f, anti);
        (T runLeft, T runRight) = other.IsChargino ? default : RunBino(f, anti);
        T bino = other.IsChargino ? T.Zero : BinoCoupling(other);
        bino = parent.IsGluino ? bino : bino.Conj;
        double wino = flow.Factor(-9, -6, Doublet(f) + Doublet(anti)) - 1;
        T Left(T all, T coupling) => coupling * (runLeft - left) + wino * (all - coupling * left);

        // On the diagonals stand a higgsino's scalar and tensor, first for a right-handed quark, then antiquark.
        (T First, T Second) quark = Higgsino(f, anti, first.M00, second.M00);
        (T First, T Second) antiquark = Higgsino(anti, f, first.M11, second.M11);
        return (
            new(quark.First, bino.Conj * (runRight - right), Left(first.M10, bino), antiquark.First),
            new(quark.Second, Left(second.M01, bino.Conj), bino * (runRight - right), antiquark.Second));
    }

    /// <summary>The anomalous dimension of a left-handed quark, in units of y_t².</summary>
    private static double Doublet(Flavour f) => f.Generation == 2 ? 0.5 : 0;

    /// <summary>The same for a right-handed one.</summary>
    private static double Singlet(Flavour f) => f == Flavour.Top ? 1 : 0;

    /// <summary>The factor of the bino's currents, as it stands in that of a gluino's left-handed quark.</summary>
    private T BinoCoupling(Ino neutralino) => 2 * Vertices.G3 * Vertices.GPrime
        * Vertices.Basis.Neutralinos<T>()[neutralino.State, 0].Conj * Num<T>.Of(Vertices.Basis.Beyond?.Gluino ?? 1);

    /// <summary>The bino's left- and right-handed current of a quark and an antiquark.</summary>
    private (T Left, T Right) Bino(Flavour f, Flavour anti)
    {
        Matrix2<T> propagator = Vertices.Basis.InFields<T>(inverseMass2, f, anti);
        return (f.Hypercharge * propagator.M00, f.Charge * propagator.M11);
    }

    /// <summary>
    /// The same after the running. As a vector current the right-handed term has the opposite sign. Gluon penguins
    /// change the mean of the twelve diagonal currents, and the top's Yukawa coupling the difference of its two.
    /// </summary>
    private (T Left, T Right) RunBino(Flavour f, Flavour anti)
    {
        (T left, T right) = Bino(f, anti);
        if (f != anti)
        {
            return (
                flow.Factor(-9, 0, Doublet(f) + Doublet(anti)) * left,
                flow.Factor(-9, 0, Singlet(f) + Singlet(anti)) * right);
        }

        double mean = 0;
        foreach (Flavour quark in Flavour.All)
        {
            (T l, T r) = quark.IsQuark ? Bino(quark, quark) : default;
            mean += (l - r).Re / 12;
        }

        (T topLeft, T topRight) = Bino(Flavour.Top, Flavour.Top);
        double penguin = (flow.Factor(8, 0, 0) - 1) * mean, common = flow.Factor(-9, 0, 0);
        double yukawa = f.Generation == 2 ? (flow.Factor(0, 0, 3) - 1) / 3 * (topLeft + topRight).Re : 0;
        return (common * (left + penguin + yukawa), common * (right - penguin + (f.IsUpper ? 2 * yukawa : 0)));
    }

    private (T First, T Second) Higgsino(Flavour rightHanded, Flavour leftHanded, T first, T second)
    {
        double top = Singlet(rightHanded) + Doublet(leftHanded);
        T scalar = 0.5 * (first + second) * (flow.Factor(1, 0, top) - 1);
        T tensor = 0.5 * (first - second) * (flow.Tensor(top) - 1);
        return (scalar + tensor, scalar - tensor);
    }

    /// <summary>
    /// The one-loop running of split supersymmetry over a length in ln μ, down from the given g₃², g² and y_t² over
    /// 16π². The weak coupling hardly runs there.
    /// </summary>
    private readonly record struct Flow(double Strong, double Weak, double Top, double Length)
    {
        /// <summary>α_s at the start over α_s at the end. The bound keeps an unphysical α_s from its pole.</summary>
        public double Eta => Math.Max(0.05, 1 - 10 * Strong * Length);

        /// <summary>For 16π² d ln C / d ln μ = strong g₃² + weak g² + top y_t².</summary>
        public double Factor(double strong, double weak, double top) =>
            Math.Pow(Eta, 0.1 * strong) * Math.Exp(-weak * Weak * Length)
            * Math.Pow(1 + 1.5 * Top / Strong * (Math.Pow(Eta, -0.6) - 1), -top / 9);

        /// <summary>The factor for a higgsino's tensor operator: -4 N_c - 1 / N_c from the gluons.</summary>
        public double Tensor(double top) => Factor(-37.0 / 3, -3, top);
    }

    private readonly struct DipoleSource(Flow whole) : IIntegrand
    {
        public double At(double x)
        {
            // g₃ and y_t have the anomalous dimensions -5 g₃² and 9 y_t² / 2 - 8 g₃²; the Higgs field has 3 y_t².
            Flow part = whole with { Length = x * whole.Length };
            return part.Factor(-13, 0, 4.5) * part.Tensor(1.5) * whole.Factor(-14, 0, 3) / part.Factor(-14, 0, 3);
        }
    }
}
