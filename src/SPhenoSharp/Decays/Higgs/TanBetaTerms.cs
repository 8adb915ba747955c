using System.Numerics;
using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Running;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.Higgs;

/// <summary>
/// Δ: the mass that sparticle loops give a down-type fermion from H_u, over its mass from H_d (Carena, Garcia, Nierste
/// and Wagner, hep-ph/9912516). It is computed here, since a spectrum's Yukawa couplings also hold thresholds that
/// cancel between the mass and the coupling. With phases it is the term of f̄_R f_L (Carena, Ellis, Pilaftsis and
/// Wagner, hep-ph/0003180).
/// </summary>
internal readonly struct TanBetaTerms<T>
    where T : unmanaged, INumberBase<T>
{
    private readonly Vertices<T> v;
    private readonly RunningParameters p;
    private readonly LoopMass mu, bino, wino, gluino;
    private readonly double strong;

    public TanBetaTerms(Vertices<T> vertices, in RunningParameters parameters, QcdRunning qcd)
    {
        (v, p) = (vertices, parameters);
        MassBasis basis = v.Basis;
        (mu, bino, wino, gluino) = (Mass(p.Mu), Mass(p.Soft.M1), Mass(p.Soft.M2), Mass(basis.GluinoMass));

        // The two-loop factor of Noth and Spira, arXiv:0808.0087, for equal pole masses and five flavours in α_s.
        double top = basis.FermionMass[Flavour.Top], sbottoms =
            basis.SfermionMass(Flavour.Bottom, 0) + basis.SfermionMass(Flavour.Bottom, 1);
        double scale = Math.Max(top, (sbottoms + Math.Abs(basis.GluinoMass)) / 3), a = qcd.AlphaS(scale) / Math.PI;
        strong = 2 * a / 3 * (1 + a * (23.0 / 6 + Math.Log(scale / top) / 3));
    }

    /// <summary>
    /// The gluino's loop with A_f adds to the mass from H_d (Guasch, Häfliger and Spira, hep-ph/0305101).
    /// </summary>
    public T Delta(Flavour f)
    {
        Sfermions own = new(v.Basis, f), upper = new(v.Basis, f.Partner);
        T phase = Num<T>.IsComplex ? Num<T>.Of(v.Basis.Beyond!.Gluino) : T.One;
        T coloured = f.IsQuark ? strong * v.Basis.GluinoMass * own.Both(gluino) * phase * phase : T.Zero;
        T higgsino = f.IsQuark ? v.Yukawa(f.Partner) * upper.Both(mu) * p.Trilinear<T>(f.Partner, f.Partner) : T.Zero;
        T weak = -v.G * v.G * p.M2<T>() * (upper.One(0, wino, mu) + 0.5 * own.One(0, wino, mu));
        T hypercharge = v.GPrime * v.GPrime * p.M1<T>() * (2 * f.Hypercharge * f.Charge * own.Both(bino)
            - f.Hypercharge * own.One(0, bino, mu) + f.Charge * own.One(1, bino, mu));
        T a = v.Yukawa(f) == 0 ? T.Zero : p.Trilinear<T>(f, f) / v.Yukawa(f);
        return (v.Mu * p.Couplings.TanBeta * (coloured + LoopFactor * (higgsino + weak + hypercharge))
            / (T.One - coloured * a.Conj)).Conj;
    }

    private static LoopMass Mass(double mass) => LoopMass.FromSquare(mass * mass, 1);

    /// <summary>The loop function I(a, b, c) with a flavour's sfermions. It is 1 / 2m² for equal masses.</summary>
    private readonly struct Sfermions
    {
        private readonly Twelve<(LoopMass Mass, T Left, T Right)> states;
        private readonly int count;

        public Sfermions(MassBasis basis, Flavour f)
        {
            foreach (Flavour g in new Block<T>(f))
            {
                ref readonly Matrix2<T> r = ref basis.Sfermions<T>(g, f);
                for (int j = 0; j < f.Sfermions; j++)
                {
                    states[count++] = (Mass(basis.SfermionMass(g, j)), r[j, 0], r[j, 1]);
                }
            }
        }

        /// <summary>Each pair of states counts by its share in the pair of the left and the right field.</summary>
        public double Both(LoopMass fermion)
        {
            double sum = 0;
            for (int i = 0; i < count; i++)
            {
                for (int j = i + 1; j < count; j++)
                {
                    double share = (states[i].Left * states[j].Right - states[i].Right * states[j].Left).Norm;
                    sum -= share * ZeroMomentum.C0(states[i].Mass, states[j].Mass, fermion);
                }
            }

            return sum;
        }

        /// <summary>For the left (0) or the right (1) sfermion.</summary>
        public double One(int side, LoopMass a, LoopMass b)
        {
            double sum = 0;
            for (int i = 0; i < count; i++)
            {
                sum -= (side == 0 ? states[i].Left : states[i].Right).Norm * ZeroMomentum.C0(states[i].Mass, a, b);
            }

            return sum;
        }
    }
}
