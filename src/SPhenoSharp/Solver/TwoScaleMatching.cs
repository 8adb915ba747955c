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

    public TwoScaleMatching(WeakScaleInputs measured, SolverOptions options)
    {
        (this.measured, this.options, running) = (measured, options, new SmRunning(options.RgeLoops, 1e-7));
        StandardModelFit fit = new(measured, MeasuredHiggsMass);
        massesAtZ = fit.LightMasses();
        atTop = fit.AtTop(massesAtZ, running, threeLoopTop: !options.Variation.OtherTopYukawa);
        wMass = fit.WMass;
    }

    public PoleSettings Settings => options.PoleSettings(PoleMomenta.Running);

    public Matched Guess(double tanBeta, double susyScale)
    {
        SmParameters sm = running.Run(atTop, susyScale);
        Couplings gauge = new() { G1 = sm.G1, G2 = sm.G2, G3 = sm.G3, TanBeta = tanBeta };
        return new Matched(Thresholds.WithYukawas(gauge, Masses(sm), sm.Vev), sm.Vev, susyScale, wMass);
    }

    public (Matched Matched, double Vev) Improve(in Estimate estimate, Vacuum vacuum)
    {
        LoopSpectrum loops = vacuum.Poles.Loops;
        SmParameters sm = running.Run(atTop, loops.Parameters.Scale);
        HeavyThresholds heavy = new(loops);

        // The Standard Model's gauge couplings, first in the MS-bar scheme and then in DR-bar.
        double prime2 = Square(Couplings.HyperchargeNormalisation * sm.G1), g2 = Square(sm.G2);
        double alpha = 1 / (4 * Math.PI * (1 / prime2 + 1 / g2) + Thresholds.InverseAlpha(loops));
        double alphaS = 1 / (4 * Math.PI / Square(sm.G3) + Thresholds.InverseAlphaS(loops));
        g2 /= Square(StandardModelFit.WeakCouplingToMsBar(sm.G2));
        double sinCos2 = prime2 * g2 / Square(prime2 + g2) * (1 + heavy.SinCosSquared);
        double z2 = 0.25 * (prime2 + g2) * Square(sm.Vev) * (1 + heavy.ZMassSquared);
        double vev = Math.Sqrt(z2 * sinCos2 / (Math.PI * alpha));

        StandardModelLoops light = new(loops);
        Twelve<double> masses = Masses(sm);
        foreach (Flavour f in Flavour.All)
        {
            masses[f] = masses[f] == 0 ? 0 : Thresholds.Resum(f, masses[f], HeavyThresholds.Fermion(loops, light, f));
        }

        Couplings gauge =
            Thresholds.Gauge(alpha, 0.5 - Math.Sqrt(0.25 - sinCos2), alphaS, loops.Parameters.Couplings.TanBeta);
        return (new Matched(Thresholds.WithYukawas(gauge, masses, vev), vev, loops.Parameters.Scale, wMass), vev);
    }

    public MassBasis Finish(in Estimate estimate, Vacuum vacuum) => Finish(vacuum.Parameters, vacuum.Poles);

    /// <summary>The pole masses, given the parameters with the loop-corrected μ and Bμ.</summary>
    public MassBasis Finish(in RunningParameters p, PoleMasses masses)
    {
        MassBasis poles = masses.All(p, measured.Inputs, wMass);
        Func<double, Matrix2> matrix = masses.Higgs.ScalarMatrix(p);
        SmParameters sm = running.Run(atTop, p.Scale);
        double mass2 = QuarticMatching.MassSquared(masses.Loops, matrix, options.TwoLoopHiggs);
        sm = sm with { Lambda = mass2 / Square(sm.Vev) };
        double scale = atTop.Scale * (options.Variation.HiggsScaleFactor ?? 1);
        sm = running.Run(sm, scale);
        double resummed = sm.Scale == scale ? SmHiggsMass.PoleMassSquared(sm) : double.NaN;

        // That is the mass of the field with the vev. Its mixing with the other doublet stays at fixed order.
        Matrix2 fixedOrder = matrix(resummed);
        Matrix2 projector = Matrix2.Symmetric(Square(p.CosBeta), p.CosBeta * p.SinBeta, Square(p.SinBeta));
        (double light, double heavy, Matrix2 mixing) =
            (fixedOrder + (resummed - QuarticMatching.AlongVev(fixedOrder, p)) * projector).Eigensystem();
        poles.NeutralHiggsMass2[MassBasis.LightHiggs] = light;
        poles.NeutralHiggsMass2[MassBasis.HeavyHiggs] += heavy - fixedOrder.Eigensystem().Upper;
        poles.ScalarMixing = TreeMasses.HiggsConvention(mixing);
        return poles;
    }

    /// <summary>
    /// The running masses of all flavours. A light fermion runs like the heavy one of its kind, and an up-type
    /// quark like a down-type one, but for the leading logarithms of the top's Yukawa coupling and the hypercharges.
    /// </summary>
    private Twelve<double> Masses(in SmParameters sm)
    {
        double zMass = measured.Inputs.ZMass, norm = InverseSqrt2 * sm.Vev;
        double top = Math.Exp(1.5 * LoopFactor * atTop.Yt * sm.Yt * Math.Log(sm.Scale / zMass));
        double down = norm * sm.Yb / massesAtZ[Flavour.Bottom] * top, lepton = norm * sm.Ytau / massesAtZ[Flavour.Tau];
        double up = down * Math.Pow(sm.Scale / zMass, -1.2 * LoopFactor * atTop.G1 * sm.G1);
        Twelve<double> masses = default;
        foreach (Flavour f in Flavour.All)
        {
            masses[f] = massesAtZ[f] * (!f.IsQuark ? lepton : f.IsUpper ? up : down);
        }

        (masses[Flavour.Top], masses[Flavour.Bottom]) = (norm * sm.Yt, norm * sm.Yb);
        return masses;
    }
}
