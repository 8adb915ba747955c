using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Running;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.Higgs;

/// <summary>
/// Δ: the mass that sparticle loops give a down-type fermion from H_u, over its mass from H_d (Carena, Garcia, Nierste
/// and Wagner, hep-ph/9912516). It is computed here, since a spectrum's Yukawa couplings also hold thresholds that
/// cancel between the mass and the coupling.
/// </summary>
internal readonly struct TanBetaTerms
{
    private readonly Vertices v;
    private readonly RunningParameters p;
    private readonly LoopMass mu, bino, wino, gluino;
    private readonly double strong;

    public TanBetaTerms(Vertices vertices, in RunningParameters parameters, QcdRunning qcd)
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
    public double Delta(Flavour f)
    {
        Sfermions own = new(v.Basis, f), upper = new(v.Basis, f.Partner);
        double coloured = f.IsQuark ? strong * v.Basis.GluinoMass * own.Both(gluino) : 0;
        double higgsino = f.IsQuark ? Square(v.Yukawa(f.Partner)) * p.A(f.Partner) * upper.Both(mu) : 0;
        double weak = -v.G * v.G * p.Soft.M2 * (upper.One(0, wino, mu) + 0.5 * own.One(0, wino, mu));
        double hypercharge = v.GPrime * v.GPrime * p.Soft.M1 * (2 * f.Hypercharge * f.Charge * own.Both(bino)
            - f.Hypercharge * own.One(0, bino, mu) + f.Charge * own.One(1, bino, mu));
        return p.Mu * p.Couplings.TanBeta * (coloured + LoopFactor * (higgsino + weak + hypercharge))
            / (1 - coloured * p.A(f));
    }

    private static LoopMass Mass(double mass) => LoopMass.FromSquare(mass * mass, 1);

    /// <summary>The loop function I(a, b, c) with a flavour's sfermions. It is 1 / 2m² for equal masses.</summary>
    private readonly struct Sfermions(MassBasis basis, Flavour f)
    {
        private readonly LoopMass first = Mass(basis.SfermionMass(f, 0));
        private readonly LoopMass second = Mass(basis.SfermionMass(f, f.Sfermions - 1));

        public double Both(LoopMass fermion) => -ZeroMomentum.C0(first, second, fermion);

        /// <summary>For the left (0) or the right (1) sfermion.</summary>
        public double One(int side, LoopMass a, LoopMass b) =>
            -Square(basis.SfermionMixing[f][0, side]) * ZeroMomentum.C0(first, a, b)
            - Square(basis.SfermionMixing[f][1, side]) * ZeroMomentum.C0(second, a, b);
    }
}
