using System.Numerics;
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
    public static void Correct<T>(in RunningParameters running, StandardModelInputs inputs, MassBasis poles)
        where T : unmanaged, INumberBase<T>
    {
        // Next to the lightest neutralino a gap fixes a lifetime, whatever the mixing.
        double mixing = 2 * Math.Min(WinoShare<T>(poles, 0), WinoShare<T>(poles, 1));
        double weight = 1 - Blend.Step(mixing, Pure, Mixed)
            * Blend.Step(poles.CharginoMass[0] - Math.Abs(poles.NeutralinoMass[0]), Close, Apart);
        if (!(weight > 0))
        {
            return;
        }

        WeakCouplings weak = new(1 / QcdRunning.InverseAlpha(inputs), inputs.ZMass, inputs.FermiConstant);
        MassBasis onShell = OnShell<T>(running, weak, poles);
        Span<double> mass = stackalloc double[6], offset = stackalloc double[6];
        for (int i = 0; i < 4; i++)
        {
            mass[i] = Math.Abs(
                onShell.NeutralinoMass[GauginoPoles<T>.SameRank(poles.NeutralinoMass, i, onShell.NeutralinoMass)]);
            offset[i] = Math.Abs(poles.NeutralinoMass[i]) - mass[i];
        }

        for (int i = 0; i < 2; i++)
        {
            double wino = WinoShare<T>(onShell, i);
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

        poles.Neutralinos<T>().SortRows(poles.NeutralinoMass);
    }

    private static double WinoShare<T>(MassBasis basis, int chargino)
        where T : unmanaged, INumberBase<T> =>
        0.5 * (basis.NegativeCharginos<T>()[chargino, 0].Norm + basis.PositiveCharginos<T>()[chargino, 0].Norm);

    /// <summary>The one-loop poles, with counterterms that keep the M₁, M₂ and μ of the given poles.</summary>
    private static MassBasis OnShell<T>(in RunningParameters running, in WeakCouplings weak, MassBasis poles)
        where T : unmanaged, INumberBase<T>
    {
        (T bino, T wino, T mu) = MassParameters<T>(poles);
        RunningParameters p = running.WithMassTerms(bino, wino, mu);
        MassBasis tree = TreeMasses.Compute(p), result = MassBasis.For<T>();
        tree.SetGaugeBosons(weak.ZMass, weak.WMass);
        Couplings gauge = Thresholds.Gauge(weak.Alpha, weak.SinSquared, 0, p.Couplings.TanBeta);
        GauginoPoles<T> gauginos = new(new LoopSpectrum(p, tree), new Vertices<T>(p with { Couplings = gauge }, tree));

        Matrix4<T> neutral = TreeMasses.Neutralinos<T>(p);
        gauginos.Neutralinos(neutral, double.PositiveInfinity, result);
        (T Bino, T Wino, T Mu) moved = MassParameters<T>(result);
        (bino, wino, mu) = (bino - moved.Bino, wino - moved.Wino, mu - moved.Mu);
        gauginos.Neutralinos(neutral, double.PositiveInfinity, result, TreeMasses.Neutralinos(default, bino, wino, mu));
        gauginos.Charginos(
            TreeMasses.Charginos<T>(p), double.PositiveInfinity, result, TreeMasses.Charginos(default, wino, mu));
        return result;
    }

    /// <summary>M₁, M₂ and μ in the matrix that has the neutralinos' masses and mixing.</summary>
    private static (T Bino, T Wino, T Mu) MassParameters<T>(MassBasis basis)
        where T : unmanaged, INumberBase<T>
    {
        Matrix4<T> m = basis.NeutralinoMatrix<T>();
        return (m[0, 0], m[1, 1], -m[2, 3]);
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
