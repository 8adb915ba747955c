using SPhenoSharp.Breaking;
using SPhenoSharp.Corrections;
using SPhenoSharp.Corrections.TwoLoop;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Solver;

/// <summary>Electroweak symmetry breaking at M_EWSB, with one- and two-loop tadpoles.</summary>
internal sealed class Vacuum
{
    /// <summary>
    /// The loops take μ² and m_A² from the tree-level minimum conditions, as SPheno does. Where such a value is below
    /// this share of the loop-corrected one, they pass over to the latter, which they reach when it vanishes.
    /// </summary>
    private const double TreeLevelLimit = 0.3;

    private readonly bool higgsGiven;
    private readonly int signMu;
    private readonly Func<Solution>? solve;
    private Solution? solved;

    /// <summary>Finds μ and Bμ from m²(H_d) and m²(H_u).</summary>
    /// <param name="p">The parameters at M_EWSB.</param>
    /// <param name="signMu">The sign of μ.</param>
    /// <param name="estimate">The tadpoles of the round before.</param>
    /// <param name="runningMuShare">How far the loops take the loop-corrected μ in any case.</param>
    /// <param name="self">Room to work in.</param>
    /// <param name="settings">How the poles are searched.</param>
    public Vacuum(
        in RunningParameters p, int signMu, in Estimate estimate, double runningMuShare, ScalarSelfEnergy self,
        PoleSettings settings)
    {
        (double treeMu2, double treeA2) = Minimum(p, default);
        (this.signMu, Mu2, double a2) = (signMu, treeMu2 + estimate.Mu2Shift, treeA2 + estimate.Pseudoscalar2Shift);
        RunningParameters inLoops = ForLoops(p, a2, out (bool Mu2, bool Pseudoscalar2) uses);
        double mu = Blend.Between(inLoops.Mu, signMu * Math.Sqrt(Math.Abs(Mu2)), runningMuShare);
        Poles = new PoleMasses(new LoopSpectrum(inLoops with { Mu = mu }), self, settings);
        UsesShifts = (uses.Mu2 || runningMuShare != 0, uses.Pseudoscalar2);
        (Mu2, a2) = Minimum(p, Tadpoles(Poles.Loops, settings.TwoLoopHiggs));
        Shifts = (Mu2 - treeMu2, a2 - treeA2);
        solved = new(p.WithPseudoscalarMassSquared(a2) with { Mu = signMu * Math.Sqrt(Math.Abs(Mu2)) }, a2);
    }

    /// <summary>
    /// Finds m²(H_d) and m²(H_u) from the μ and Bμ in <paramref name="p"/>, or from a pole mass for A or H⁺. The loops
    /// need neither, so they are found when they are first asked for.
    /// </summary>
    public Vacuum(
        in RunningParameters p, HiggsInput higgs, ScalarSelfEnergy self, PoleSettings settings,
        double wMass = HiggsInput.MeasuredWMass)
    {
        (higgsGiven, Mu2) = (true, p.Mu * p.Mu);
        double given = higgs.IsPoleMass ? higgs.PseudoscalarMassSquared : p.PseudoscalarMassSquared;
        Poles = new PoleMasses(new LoopSpectrum(p.WithPseudoscalarMassSquared(Math.Abs(given))), self, settings);
        solve = () =>
        {
            (double Down, double Up) tadpoles = higgs.IsPoleMass
                ? Poles.Higgs.Tadpoles
                : Tadpoles(Poles.Loops, settings.TwoLoopHiggs);
            double a2 = higgs.ChargedMass is { } charged
                ? Poles.Higgs.RunningPseudoscalarFromCharged(charged * charged, wMass)
                : higgs.IsPoleMass ? Poles.Higgs.RunningPseudoscalar(given) : given;
            return new(WithHiggsMasses(Poles.Loops.Parameters.WithPseudoscalarMassSquared(a2), tadpoles), a2);
        };
    }

    /// <summary>The parameters that satisfy the loop-corrected minimum conditions.</summary>
    public RunningParameters Parameters => Solved.Parameters;

    /// <summary>
    /// The loop-corrected μ². If it is negative, <see cref="Parameters"/> has the root of its magnitude.
    /// </summary>
    public double Mu2 { get; }

    /// <summary>The loop-corrected running m_A².</summary>
    public double Pseudoscalar2 => Solved.Pseudoscalar2;

    /// <summary>What the tadpoles add to μ² and m_A²; zero if those are given.</summary>
    public (double Mu2, double Pseudoscalar2) Shifts { get; }

    /// <summary>Which of the shifts of the round before the loops have used.</summary>
    public (bool Mu2, bool Pseudoscalar2) UsesShifts { get; }

    public PoleMasses Poles { get; }

    public double Scale => Poles.Loops.Parameters.Scale;

    private Solution Solved => solved ??= solve!();

    /// <summary>μ² and m_A² from the minimum conditions.</summary>
    public static (double Mu2, double Pseudoscalar2) Minimum(in RunningParameters p, (double Down, double Up) tadpoles)
    {
        double down = p.Soft.MHd2 + tadpoles.Down, up = p.Soft.MHu2 + tadpoles.Up, tan2 = Square(p.Couplings.TanBeta);
        double mu2 = (down - up * tan2) / (tan2 - 1) - 0.5 * TreeMasses.ZMassSquared(p);
        return (mu2, down + up + 2 * mu2);
    }

    /// <summary>The same conditions solved for m²(H_d) and m²(H_u).</summary>
    public static RunningParameters WithHiggsMasses(in RunningParameters p, (double Down, double Up) tadpoles)
    {
        double a2 = p.PseudoscalarMassSquared, cos2 = Square(p.CosBeta), mu2 = p.Mu * p.Mu;
        double dTerm = TreeMasses.ZMassSquared(p) * (cos2 - 0.5);
        return p with
        {
            Soft = p.Soft with
            {
                MHd2 = a2 * (1 - cos2) - mu2 - dTerm - tadpoles.Down,
                MHu2 = a2 * cos2 - mu2 + dTerm - tadpoles.Up,
            },
        };
    }

    /// <summary>Parameters that were run from this vacuum, with the μ and Bμ that loops are to use.</summary>
    public RunningParameters ForLoops(in RunningParameters p) => higgsGiven
        ? p.WithPseudoscalarMassSquared(Poles.Loops.Parameters.PseudoscalarMassSquared)
        : ForLoops(p, Pseudoscalar2, out _);

    private static (double Down, double Up) Tadpoles(LoopSpectrum loops, bool twoLoop)
    {
        (double down, double up) = HiggsSelfEnergy.Tadpoles(loops);
        (double down2, double up2) = twoLoop ? TwoLoopHiggs.Tadpoles(loops.Parameters) : default;
        return (down + down2, up + up2);
    }

    private static double ForLoops(double tree, double corrected)
    {
        corrected = Math.Abs(corrected);
        return tree >= TreeLevelLimit * corrected
            ? tree
            : Blend.Between(corrected, tree, tree > 0 ? Blend.Step(tree, 0, TreeLevelLimit * corrected) : 0);
    }

    private RunningParameters ForLoops(in RunningParameters p, double correctedA2, out (bool, bool) usesShifts)
    {
        (double treeMu2, double treeA2) = Minimum(p, default);
        double mu2 = ForLoops(treeMu2, Mu2), a2 = ForLoops(treeA2, correctedA2);
        usesShifts = (mu2 != treeMu2, a2 != treeA2);
        return p.WithPseudoscalarMassSquared(a2) with { Mu = signMu * Math.Sqrt(mu2) };
    }

    private sealed record Solution(RunningParameters Parameters, double Pseudoscalar2);
}
