using System.Numerics;
using SPhenoSharp.Breaking;
using SPhenoSharp.Model;
using SPhenoSharp.Running;
using static SPhenoSharp.Model.FlavourMatrix;
using static SPhenoSharp.Running.SeesawTheory;

namespace SPhenoSharp.Solver;

/// <summary>The running between the heavy masses of a seesaw and the model's scale, for one point.</summary>
/// <remarks>
/// The light couplings are known below and the heavy ones above. Running the latter upwards would be unstable, so the
/// way up leaves them out, and starts from light couplings that are shifted until the way down returns the true ones.
/// The same passes find the scales of the thresholds, and the couplings of a <see cref="FittedSeesawI"/>.
/// </remarks>
internal sealed class SeesawBoundary(Seesaw seesaw, MssmRunning running, FlavourMatrix pmns)
{
    private const int MaxPasses = 60;

    /// <summary>The passes end at this share of what the couplings have changed by since the round before.</summary>
    private const double Share = 0.01;

    /// <summary>A pass is never trusted to leave less than this share of the error.</summary>
    private const double BestContraction = 0.07;

    /// <summary>About what the couplings change by for a unit of ln M.</summary>
    private const double ThresholdWeight = 0.05;

    private readonly SeesawTheory fields = seesaw.Fields;

    // Puts the heavy generations of type I in order once, so that they leave without a further swap.
    private readonly FlavourMatrix order = seesaw.Fields == TypeI ? Ascending(seesaw.HeavyMasses) : Identity;

    // The heavy masses as last found, heaviest first.
    private List<(int Bilinear, double Scale)> thresholds = Guess(seesaw);

    private FlavourMatrix? yukawa = seesaw.GivenYukawa;
    private FlavourMatrix lightMasses, leptonRotation, downRotation;
    private Triple imaginaryA;

    // Twice the share of the error that a pass has last been seen to leave.
    private double contraction = 1;

    // The light couplings at the foot: the true ones of the last round, and those from which the way up starts.
    private MatrixParameters? lastFoot, start;

    /// <summary>A scale below all thresholds, at which the MSSM takes over.</summary>
    public double Foot { get; private set; }

    public double LowestThreshold => Math.Max(thresholds[^1].Scale, Foot);

    /// <summary>The light masses and their mixing, as of the last round.</summary>
    public SeesawResult Result
    {
        get
        {
            (Triple values, FlavourMatrix rows, _) = lightMasses.MajoranaValues();
            FlavourMatrix sort = Ascending(values);
            sort = seesaw is FittedSeesawI fit ? Ascending(fit.LightMasses).Transposed * sort : sort;

            // A column's sign is free, and is taken from the matrix of the input.
            FlavourMatrix u = (sort * rows).Transposed;
            Triple overlap = (pmns.Adjoint * u).RealDiagonal;
            return new SeesawResult(
                (sort * Diagonal(values) * sort.Transposed).RealDiagonal,
                u * Diagonal(Triple.Of(i => overlap[i] < 0 ? -1 : 1)),
                yukawa!.Value);
        }
    }

    /// <summary>Finds the couplings at the model's scale; or returns what has stopped the running.</summary>
    /// <param name="state">The couplings at M_EWSB; on return, those at the model's scale.</param>
    /// <param name="vev">The vev at M_EWSB.</param>
    /// <param name="target">The model's scale, or a guess of it.</param>
    /// <param name="unify">Whether that scale is where g₁ = g₂.</param>
    public Problem? RunUp(ref ScaledCouplings state, double vev, double target, bool unify)
    {
        // Below the thresholds, each row and each column of κ only gains a factor.
        Foot = Math.Min(Math.Max(0.25 * Guess(seesaw)[^1].Scale, state.Scale), unify ? 0.05 * target : target);
        MatrixParameters foot = SuperCkmBasis.Matrices(state, Below);
        foot.Parts.Bilinears[Kappa] = Identity;
        if (running.Run(foot, Foot).Scale != Foot)
        {
            return Stopped(foot);
        }

        double tan = state.Couplings.TanBeta, v2 = vev * tan / Math.Sqrt(1 + tan * tan);
        Triple gained = foot.Parts.Bilinears[Kappa].RealDiagonal;
        var toMass = Triple.Of(i => v2 / Math.Sqrt(2 * gained[i]));
        FlavourMatrix wanted = WantedRoot(toMass);
        yukawa ??= Diagonal(Roots(seesaw.HeavyMasses)) * wanted;

        double step = lastFoot is null ? 1 : Math.Min(Distance(foot, lastFoot), 1), miss = 0;
        double goal = Math.Max(Math.Max(Share * step, running.Tolerance), 1e-11);
        Shift(foot, lastFoot ?? foot);
        start ??= foot.Copy(withSoftTerms: false);
        lastFoot = foot;
        bool settled = false;
        for (int pass = 0; pass < MaxPasses; pass++)
        {
            MatrixParameters top = start.LightCouplingsIn(fields.GaugeOnly);
            if (Climb(top, target, unify) is { } problem)
            {
                return Forget(problem);
            }

            if (!settled)
            {
                target = top.Scale;
                MatrixParameters end = top.LightCouplingsIn(fields.Theory);
                Impose(end, Identity, Identity);
                if (Descend(end, Foot) is not { } found)
                {
                    return Forget(Stopped(end));
                }

                double before = miss;
                miss = Math.Max(Distance(foot, end), Miss(end, found, wanted));
                contraction = pass == 0 ? contraction : Math.Max(2 * miss / before, BestContraction);
                lightMasses = Diagonal(toMass) * end.Parts.Bilinears[Kappa] * Diagonal(toMass);
                Shift(foot, end);
                if (!(miss <= goal))
                {
                    // If the next pass is sure to meet the goal, its way down is spared. A fit has to show its masses.
                    settled = contraction * miss <= goal && seesaw is not FittedSeesawI;
                    Improve(end, found, wanted);
                    continue;
                }
            }

            SuperCkmBasis basis = new(top);
            (leptonRotation, downRotation) = (basis.Rotation(Theory.L), basis.Rotation(Theory.D));
            state = basis.Couplings;
            return null;
        }

        return Forget(Problems.NoConvergence(MaxPasses, miss, goal));
    }

    /// <summary>Takes the phases of the heavy fields' A terms, which <see cref="RunningParameters"/> lack.</summary>
    public void SetPhases(ComplexSoftTerms? terms) => imaginaryA = terms?.ImaginaryAn ?? default;

    /// <summary>Runs the parameters of the model's scale to another scale, through the thresholds between.</summary>
    public RunningParameters Run(in RunningParameters high, double scale)
    {
        MatrixParameters p = SuperCkmBasis.Matrices(high, fields.Theory);
        (Triple a, Triple masses) = (high.Soft.An, high.Soft.MN2);
        MatrixSlots parts = p.Parts;
        Impose(p, leptonRotation, downRotation);
        FlavourMatrix heavyA = order * (Diagonal(a) + Complex.ImaginaryOne * Diagonal(imaginaryA)) * order.Transposed;
        for (int k = FirstTerm; k < parts.Yukawas.Length; k++)
        {
            bool byRow = fields.Theory.Terms[k].Row >= FirstField;
            parts.Trilinears[k] = byRow ? heavyA * parts.Yukawas[k] : heavyA[0, 0] * parts.Yukawas[k];
        }

        for (int f = FirstField; f < parts.Masses.Length; f++)
        {
            parts.Masses[f] = order * Diagonal(masses) * order.Transposed;
            p.Keep(f, p.Generations[f]);
        }

        Descend(p, scale);
        return new SuperCkmBasis(p).Parameters(high);
    }

    private static List<(int Bilinear, double Scale)> Guess(Seesaw seesaw)
    {
        Triple m = seesaw.HeavyMasses;
        double[] masses = Array.FindAll([m.First, m.Second, m.Third], mass => mass > 0);
        return [.. masses.OrderDescending().SelectMany(mass => seesaw.Fields.Masses.Select(k => (k, mass)))];
    }

    /// <summary>The permutation that sorts the values, keeping the order of equal ones.</summary>
    private static FlavourMatrix Ascending(Triple values)
    {
        int[] places = [.. Enumerable.Range(0, 3).OrderBy(i => values[i])];
        return Permutation(i => places[i]);
    }

    private static Triple Roots(Triple values) => Triple.Of(i => Math.Sqrt(values[i]));

    /// <summary>The largest relative difference in the light couplings.</summary>
    private static double Distance(MatrixParameters a, MatrixParameters b)
    {
        double distance = Math.Abs(b.Parts.TanBeta / a.Parts.TanBeta - 1);
        for (int k = 0; k < 3; k++)
        {
            distance = Math.Max(distance, Math.Abs(b.Gauge[k] / a.Gauge[k] - 1));
            distance = Math.Max(distance, (b.Parts.Yukawas[k] - a.Parts.Yukawas[k]).Size / a.Parts.Yukawas[k].Size);
        }

        return distance;
    }

    private static Problem Stopped(MatrixParameters p)
    {
        Problem light = Problems.LandauPole(new SuperCkmBasis(p).Couplings.Couplings, p.Scale);
        double heavy = 0;
        foreach (FlavourMatrix y in p.Parts.Yukawas[FirstTerm..])
        {
            (double first, double second, double third) = y.SingularValues().Values;
            heavy = Math.Max(heavy, Math.Max(first, Math.Max(second, third)));
        }

        return heavy <= light.Value ? light : light with
        {
            Message = "Landau pole: a Yukawa coupling of the seesaw is no longer perturbative at "
                + $"Q = {Problems.Number(p.Scale)} GeV.",
            Value = heavy,
        };
    }

    /// <summary>The rows Y_i / √M_i at the foot that a fit aims at.</summary>
    private FlavourMatrix WantedRoot(Triple toMass) => seesaw is FittedSeesawI fit
        ? fit.CasasIbarra * Diagonal(Roots(fit.LightMasses)) * pmns.Adjoint * Diagonal(Triple.Of(i => 1 / toMass[i]))
        : default;

    private Problem Forget(Problem problem)
    {
        (start, contraction, thresholds, yukawa) = (null, 1, Guess(seesaw), seesaw.GivenYukawa);
        return problem;
    }

    /// <summary>Moves a start that has led to some couplings, so that it leads to the wanted ones.</summary>
    private void Shift(MatrixParameters wanted, MatrixParameters reached)
    {
        if (start is null)
        {
            return;
        }

        // The heavy fields' Yukawa couplings mostly multiply the light ones.
        MatrixSlots from = start.Parts, aim = wanted.Parts, end = reached.Parts;
        start.Scale = wanted.Scale;
        from.TanBeta *= aim.TanBeta / end.TanBeta;
        for (int k = 0; k < 3; k++)
        {
            from.Gauge[k] += aim.Gauge[k] - end.Gauge[k];
            from.Yukawas[k] += from.Yukawas[k].Size / end.Yukawas[k].Size * (aim.Yukawas[k] - end.Yukawas[k]);
        }
    }

    /// <summary>Runs up from the shifted couplings, with the heavy fields' gauge charges alone.</summary>
    private Problem? Climb(MatrixParameters p, double target, bool unify)
    {
        p.Generations.AsSpan(FirstField).Clear();
        for (int k = thresholds.Count - 1; k >= 0 && thresholds[k].Scale < target; k--)
        {
            double scale = Math.Max(thresholds[k].Scale, Foot);
            if (running.Run(p, scale).Scale != scale)
            {
                return Stopped(p);
            }

            (int row, int column, _) = fields.Theory.Bilinears[thresholds[k].Bilinear];
            p.Generations[column] = ++p.Generations[row];
        }

        if (unify ? running.TryRunToUnification(p, target) : running.Run(p, target).Scale == target)
        {
            return unify && p.Scale < Foot ? Problems.NoUnification() : null;
        }

        Problem pole = Stopped(p);
        return pole.Value < 0.9 * CouplingFlow.PerturbativeLimit ? Problems.NoUnification() : pole;
    }

    /// <summary>Brings in the heavy fields, with couplings that are rotated as the light fields have been.</summary>
    private void Impose(MatrixParameters p, FlavourMatrix leptons, FlavourMatrix quarks)
    {
        MatrixSlots parts = p.Parts;
        for (int f = FirstField; f < p.Generations.Length; f++)
        {
            p.Generations[f] = fields.Theory.Fields[f].Generations;
        }

        for (int k = FirstTerm; k < parts.Yukawas.Length; k++)
        {
            (int row, int column, _, _) = fields.Theory.Terms[k];
            parts.Yukawas[k] =
                Rotation(row) * seesaw.Coupling(k - FirstTerm, yukawa!.Value) * Rotation(column).Transposed;
        }

        foreach (int k in fields.Masses)
        {
            parts.Bilinears[k] = order * Diagonal(seesaw.HeavyMasses) * order.Transposed;
        }

        FlavourMatrix Rotation(int field) =>
            field == Theory.L ? leptons : field == Theory.D ? quarks : field >= FirstField ? order : Identity;
    }

    /// <summary>Runs down through the thresholds, and returns the masses found there; null at a Landau pole.</summary>
    private List<(int Bilinear, double Scale)>? Descend(MatrixParameters p, double end)
    {
        if (!p.Parts.IsPerturbative)
        {
            return null;
        }

        // A field above the model's scale leaves at once.
        List<(int Bilinear, double Scale)> found = [];
        foreach ((int bilinear, double guess) in thresholds.TakeWhile(t => Math.Max(t.Scale, Foot) >= end))
        {
            double scale = Math.Min(Math.Max(guess, Foot), p.Scale);
            if (running.Run(p, scale).Scale != scale)
            {
                return null;
            }

            found.Add((bilinear, fields.Decouple(p, bilinear)));
        }

        return running.Run(p, end).Scale == end ? found : null;
    }

    /// <summary>The largest relative error in the thresholds and in a fit.</summary>
    private double Miss(MatrixParameters end, List<(int Bilinear, double Scale)> found, FlavourMatrix wanted)
    {
        double miss = 0;
        for (int k = 0; k < found.Count; k++)
        {
            miss = Math.Max(miss, ThresholdWeight * Math.Abs(Math.Log(found[k].Scale / thresholds[k].Scale)));
        }

        return wanted == default ? miss : Math.Max(miss, (Root(end) - wanted).Size / wanted.Size);
    }

    /// <summary>Moves the thresholds to the masses found, and a fit's couplings towards their aim.</summary>
    private void Improve(MatrixParameters end, List<(int Bilinear, double Scale)> found, FlavourMatrix wanted)
    {
        thresholds = [.. found.OrderByDescending(t => t.Scale)];
        if (wanted != default)
        {
            // Each row moves in the ratio of its size at the model's scale to that at the foot.
            (FlavourMatrix y, FlavourMatrix root) = (yukawa!.Value, Root(end));
            (Triple above, Triple below) = ((y * y.Adjoint).RealDiagonal, (root * root.Adjoint).RealDiagonal);
            yukawa = y + Diagonal(Triple.Of(i => below[i] > 0 ? Math.Sqrt(above[i] / below[i]) : 0)) * (wanted - root);
        }
    }

    private FlavourMatrix Root(MatrixParameters end) => order.Transposed * end.Parts.Bilinears[KappaRoot];
}
