using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Running;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// The small mass differences within the winos and within the higgsinos. Their radiative part is the energy of the
/// photon's, the W's and the Z's field around a static charge. It comes out right only if the masses in the loops are
/// the momenta outside, and with the couplings of the weak scale. So the poles are found once more in that way, with
/// on-shell M₁, M₂ and μ. A multiplet takes its differences from there, and keeps its mean mass.
/// </summary>
internal static class MultipletGaps
{
    /// <summary>States closer than the first, in GeV, are one multiplet; those beyond the second are not.</summary>
    private const double Close = 8, Apart = 24;

    /// <summary>
    /// U₁₂² + V₁₂² up to which the charginos are a wino and a higgsino, and from which they are mixed so much that no
    /// gap is small but by accident.
    /// </summary>
    private const double Pure = 0.05, Mixed = 0.15;

    /// <summary>The wino masses in GeV for which the two-loop result is published.</summary>
    private const double LightestWino = 100, HeaviestWino = 4000;

    /// <summary>The measured values behind that result.</summary>
    private static readonly WeakCouplings Published = new(1 / 127.944, 91.1876, 1.1663787e-5);

    /// <summary>Corrects the masses of the neutralinos and the charginos in <paramref name="poles"/>.</summary>
    public static void Correct(in RunningParameters running, StandardModelInputs inputs, MassBasis poles)
    {
        // Next to the lightest neutralino a gap fixes a lifetime, whatever the mixing.
        double mixing = Math.Min(
            Square(poles.U.M01) + Square(poles.V.M01), Square(poles.U.M00) + Square(poles.V.M00));
        double weight = 1 - Blend.Step(mixing, Pure, Mixed)
            * Blend.Step(poles.CharginoMass[0] - Math.Abs(poles.NeutralinoMass[0]), Close, Apart);
        if (!(weight > 0))
        {
            return;
        }

        WeakCouplings weak = new(1 / new QcdRunning(inputs).InverseAlphaAtZ, inputs.ZMass, inputs.FermiConstant);
        MassBasis onShell = OnShell(running, weak, poles);
        Span<double> mass = stackalloc double[6], offset = stackalloc double[6];
        for (int i = 0; i < 4; i++)
        {
            mass[i] = Math.Abs(
                onShell.NeutralinoMass[GauginoPoles.SameRank(poles.NeutralinoMass, i, onShell.NeutralinoMass)]);
            offset[i] = Math.Abs(poles.NeutralinoMass[i]) - mass[i];
        }

        for (int i = 0; i < 2; i++)
        {
            double wino = 0.5 * (Square(onShell.U[i, 0]) + Square(onShell.V[i, 0]));
            mass[4 + i] = onShell.CharginoMass[i] + wino * TwoLoopWino(onShell.CharginoMass[i]);
            offset[4 + i] = poles.CharginoMass[i] - mass[4 + i];
        }

        for (int i = 0; i < 6; i++)
        {
            double sum = 0, members = 0;
            for (int j = 0; j < 6; j++)
            {
                double share = 1 - Blend.Step(Math.Abs(mass[i] - mass[j]), Close, Apart);
                (sum, members) = (sum + share * offset[j], members + share);
            }

            ref double pole = ref i < 4 ? ref poles.NeutralinoMass[i] : ref poles.CharginoMass[i - 4];
            pole = Math.CopySign(Math.Abs(pole) + weight * (sum / members - offset[i]), pole);
        }

        GauginoPoles.SortNeutralinos(poles);
    }

    /// <summary>The one-loop poles, with counterterms that keep the M₁, M₂ and μ of the given poles.</summary>
    private static MassBasis OnShell(in RunningParameters running, in WeakCouplings weak, MassBasis poles)
    {
        (double bino, double wino, double mu) = MassParameters(poles);
        RunningParameters p = running with { Soft = running.Soft with { M1 = bino, M2 = wino }, Mu = mu };
        MassBasis tree = TreeMasses.Compute(p), result = new();
        tree.SetGaugeBosons(weak.ZMass, weak.WMass);
        Couplings gauge = Thresholds.Gauge(weak.Alpha, weak.SinSquared, 0, p.Couplings.TanBeta);
        GauginoPoles gauginos = new(new LoopSpectrum(p, tree), new Vertices(p with { Couplings = gauge }, tree));

        Matrix4 neutral = TreeMasses.Neutralinos(p);
        gauginos.Neutralinos(neutral, double.PositiveInfinity, result);
        (double Bino, double Wino, double Mu) moved = MassParameters(result);
        RunningParameters back = new()
        {
            Soft = new() { M1 = bino - moved.Bino, M2 = wino - moved.Wino },
            Mu = mu - moved.Mu,
        };
        gauginos.Neutralinos(neutral, double.PositiveInfinity, result, TreeMasses.Neutralinos(back));
        gauginos.Charginos(TreeMasses.Charginos(p), double.PositiveInfinity, result, TreeMasses.Charginos(back));
        return result;
    }

    /// <summary>M₁, M₂ and μ in the matrix that has the neutralinos' masses and mixing.</summary>
    private static (double Bino, double Wino, double Mu) MassParameters(MassBasis basis)
    {
        double bino = 0, wino = 0, mu = 0;
        for (int i = 0; i < 4; i++)
        {
            bino += basis.NeutralinoMass[i] * Square(basis.N[i, 0]);
            wino += basis.NeutralinoMass[i] * Square(basis.N[i, 1]);
            mu -= basis.NeutralinoMass[i] * basis.N[i, 2] * basis.N[i, 3];
        }

        return (bino, wino, mu);
    }

    /// <summary>
    /// What the second loop adds to the gap of a pure wino, about -2 MeV: the result of Ibe, Matsumoto and Sato,
    /// arXiv:1212.5989, in their parametrisation, less the first loop as it is computed here.
    /// </summary>
    private static double TwoLoopWino(double mass)
    {
        mass = Math.Clamp(mass, LightestWino, HeaviestWino);
        double log = Math.Log(mass);
        double both = 1e-3 * (-413.315 + log * (305.383 + log * (-60.8831 + log * (5.41948 - 0.181509 * log))));
        double sin2 = Published.SinSquared;
        return both - Published.Alpha / (4 * Math.PI * sin2) * mass
            * (Loop(Published.WMass) - (1 - sin2) * Loop(Published.ZMass) - sin2 * Loop(0));

        double Loop(double boson)
        {
            (double b0, double b1) = PassarinoVeltman.B0AndB1(
                mass * mass, LoopMass.FromSquare(mass * mass, mass), LoopMass.FromSquare(boson * boson, mass));
            return 2 * b1 - 4 * b0;
        }
    }

    /// <summary>α(m_Z) and m_Z, with the weak angle and the W mass that G_F gives at tree level.</summary>
    private readonly record struct WeakCouplings(double Alpha, double ZMass, double FermiConstant)
    {
        public double SinSquared =>
            0.5 - Math.Sqrt(Math.Max(0.25 - Math.PI * Alpha / (Sqrt2 * FermiConstant * ZMass * ZMass), 0));

        public double WMass => ZMass * Math.Sqrt(1 - SinSquared);
    }
}
