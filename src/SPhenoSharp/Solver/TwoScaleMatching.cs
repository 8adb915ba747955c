using System.Numerics;
using SPhenoSharp.Corrections;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Running;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Solver;

/// <summary>
/// The scheme of Staub and Porod, arXiv:1703.03267: the Standard Model from the weak scale to M_EWSB, all SUSY
/// thresholds there, and m_h computed in the Standard Model near m_t.
/// </summary>
internal sealed class TwoScaleMatching : IMatching
{
    /// <summary>The measured m_h, for the loops that fix the Standard Model's couplings.</summary>
    private const double MeasuredHiggsMass = 125.1;

    private readonly WeakScaleInputs measured;
    private readonly SolverOptions options;
    private readonly SmRunning running;
    private readonly SmParameters atTop;
    private readonly Twelve<double> massesAtZ;
    private readonly double wMass;
    private SmParameters last;
    private Below? below;

    public TwoScaleMatching(WeakScaleInputs measured, SolverOptions options)
    {
        (this.measured, this.options, running) = (measured, options, new SmRunning(options.RgeLoops, 1e-7));
        StandardModelFit fit = new(measured, MeasuredHiggsMass);
        massesAtZ = fit.LightMasses();
        atTop = fit.AtTop(massesAtZ, running, threeLoopTop: !options.Variation.OtherTopYukawa);
        wMass = fit.WMass;
    }

    // Whoever names the momenta asks for one of SPheno's one-loop prescriptions.
    public PoleSettings Settings =>
        options.PoleSettings(PoleMomenta.Running) with { TwoLoopStrong = options.Momenta is null };

    public Matched Guess(double tanBeta, double susyScale)
    {
        SmParameters sm = At(susyScale);
        Couplings gauge = new() { G1 = sm.G1, G2 = sm.G2, G3 = sm.G3, TanBeta = tanBeta };
        return new Matched(Thresholds.WithYukawas(gauge, Masses(sm), sm.Vev), sm.Vev, susyScale, wMass);
    }

    public (Matched Matched, double Vev) Improve(in Estimate estimate, Vacuum vacuum)
    {
        LoopSpectrum loops = vacuum.Poles.Loops;
        SmParameters sm = TheoryBelow(loops).FixedOrder;
        HeavyThresholds heavy = vacuum.Poles.Heavy;
        double hypercharge = Square(Couplings.HyperchargeNormalisation);
        Couplings gauge = new()
        {
            G1 = Shifted(sm.G1, hypercharge * heavy.InverseHypercharge),
            G2 = Shifted(sm.G2 / StandardModelFit.WeakCouplingToMsBar(sm.G2), heavy.InverseWeak),
            G3 = Shifted(sm.G3, Thresholds.InverseAlphaS(loops) / (4 * Math.PI)),
            TanBeta = loops.Parameters.Couplings.TanBeta,
        };
        double vev = sm.Vev / Math.Sqrt(1 - heavy.VevSquared);

        StandardModelLoops light = new(loops);
        Twelve<double> masses = Masses(sm), shifts = default;
        foreach (Flavour f in Flavour.All)
        {
            shifts[f] = masses[f] == 0 ? 0 : HeavyThresholds.Fermion(loops, light, f);
        }

        FlavourMatrix? ckm = measured.Ckm is { } atZ
            ? FlavourThresholds.Match(
                loops, loops.Basis.FermionMass, shifts, FlavourThresholds.RunCkm(atZ, masses, TopFactor(sm)))
            : null;
        foreach (Flavour f in Flavour.All)
        {
            masses[f] = Thresholds.Resum(f, masses[f], shifts[f]);
        }

        gauge = Thresholds.WithYukawas(gauge, masses, vev);
        return (new Matched(gauge, vev, loops.Parameters.Scale, wMass) { Ckm = ckm }, vev);

        static double Shifted(double g, double inverseSquare) => 1 / Math.Sqrt(1 / (g * g) + inverseSquare);
    }

    public MassBasis Finish(in Estimate estimate, Vacuum vacuum) => Finish(vacuum.Parameters, vacuum.Poles);

    /// <summary>The pole masses, given the parameters with the loop-corrected μ and Bμ.</summary>
    public MassBasis Finish(in RunningParameters p, PoleMasses masses)
    {
        (_, LightStates light, SmParameters sm, SmParameters fixedOrder) = TheoryBelow(masses.Loops);
        Func<double, Matrix2> matrix = masses.Higgs.ScalarMatrix(p);
        double mass2 = QuarticMatching.MassSquared(masses, matrix);
        (double lambda, Complex m1, Complex m2, Complex mu) =
            light.Finish(fixedOrder with { Lambda = mass2 / Square(fixedOrder.Vev) }, options.TwoLoopHiggs);
        double scale = atTop.Scale * (options.Variation.HiggsScaleFactor ?? 1);
        sm = running.Run(sm with { Lambda = lambda }, scale);

        MassBasis poles = masses.AllButNeutralHiggs(p, measured.Inputs, wMass, (m1, m2, mu));
        poles.NeutralHiggsMass2[MassBasis.Pseudoscalar] = masses.Higgs.Pseudoscalar(p, Settings.Precision);
        MixScalars(poles, masses.Loops, matrix, sm.Scale == scale ? SmHiggsMass.PoleMassSquared(sm) : double.NaN);
        return poles;
    }

    /// <summary>
    /// The Standard Model at a scale. From round to round that moves little, and one step gets there.
    /// </summary>
    private SmParameters At(double scale) => last = Math.Abs(Math.Log(scale / last.Scale)) < 0.2
        ? running.Step(last, scale)
        : running.Run(atTop, scale);

    private Below TheoryBelow(LoopSpectrum loops)
    {
        if (below?.Loops != loops)
        {
            LightStates light = new(loops.Parameters, measured.Inputs.ZMass);
            SmParameters sm = At(loops.Parameters.Scale);
            below = new Below(loops, light, sm, light.ToFixedOrder(sm));
        }

        return below;
    }

    /// <summary>
    /// Gives h and H their masses from that of the field with the vev. The logarithms that the fixed order lacks are
    /// nearly all the top's, so they belong to H_u, and act on the mixing too (Hahn et al., arXiv:1312.4937).
    /// </summary>
    private void MixScalars(MassBasis poles, LoopSpectrum loops, Func<double, Matrix2> matrix, double resummed)
    {
        ref readonly RunningParameters p = ref loops.Parameters;
        Matrix2 atResummed = matrix(resummed);
        var logs = Matrix2.Diagonal(0, (resummed - QuarticMatching.AlongVev(atResummed, p)) / Square(p.SinBeta));
        (double light, _, Matrix2 mixing) = (atResummed + logs).Eigensystem();

        // The momentum of H lies as far from its pole as that of A does, so that their splitting keeps its accuracy.
        const int A = MassBasis.Pseudoscalar;
        double gap = loops.NeutralHiggs[A].Squared - poles.NeutralHiggsMass2[A], before = resummed;
        double heavy = loops.NeutralHiggs[MassBasis.HeavyHiggs].Squared - gap;
        double offset = double.IsFinite(Settings.Precision) ? 0 : gap;
        for (int pass = 0; pass < 4 && Math.Abs(light / before - 1) > 1e-6; pass++)
        {
            (before, (light, _, mixing)) = (light, (matrix(light) + logs).Eigensystem());
        }

        for (int pass = 0; pass == 0 || (pass < 4 && Math.Abs(heavy / before - 1) > 1e-6); pass++)
        {
            (before, heavy) = (heavy, (matrix(heavy + offset) + logs).Eigensystem().Upper);
        }

        (poles.NeutralHiggsMass2[MassBasis.LightHiggs], poles.NeutralHiggsMass2[MassBasis.HeavyHiggs]) = (light, heavy);
        poles.ScalarMixing = TreeMasses.HiggsConvention(mixing);
    }

    /// <summary>
    /// By how much the top's Yukawa coupling has lowered the bottom's against the light quarks' since m_Z.
    /// </summary>
    private double TopFactor(in SmParameters sm) =>
        Math.Exp(1.5 * LoopFactor * atTop.Yt * sm.Yt * Math.Log(sm.Scale / measured.Inputs.ZMass));

    /// <summary>
    /// The running masses of all flavours. A light fermion runs like the heavy one of its kind, and an up-type
    /// quark like a down-type one, but for the leading logarithms of the top's Yukawa coupling and the hypercharges.
    /// </summary>
    private Twelve<double> Masses(in SmParameters sm)
    {
        double zMass = measured.Inputs.ZMass, norm = InverseSqrt2 * sm.Vev;
        double down = norm * sm.Yb / massesAtZ[Flavour.Bottom] * TopFactor(sm);
        double lepton = norm * sm.Ytau / massesAtZ[Flavour.Tau];
        double up = down * Math.Pow(sm.Scale / zMass, -1.2 * LoopFactor * atTop.G1 * sm.G1);
        Twelve<double> masses = default;
        foreach (Flavour f in Flavour.All)
        {
            masses[f] = massesAtZ[f] * (!f.IsQuark ? lepton : f.IsUpper ? up : down);
        }

        (masses[Flavour.Top], masses[Flavour.Bottom]) = (norm * sm.Yt, norm * sm.Yb);
        return masses;
    }

    /// <summary>The light fields of a round, and the Standard Model at its scale: true, and at fixed order.</summary>
    private sealed record Below(LoopSpectrum Loops, LightStates Light, SmParameters Sm, SmParameters FixedOrder);
}
