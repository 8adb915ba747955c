using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Running;

/// <summary>
/// α_s, α and the masses of the light fermions in the MS-bar scheme, with five quarks above m_b and four below.
/// Below 1 GeV all values stay as they are there. They are NaN beyond the Landau pole of an unusually large α_s.
/// </summary>
internal sealed class QcdRunning
{
    private const double LowestScale = 1;

    /// <summary>The leptons' and hadrons' share in the running of α to m_Z, as SPheno 4 has it.</summary>
    private const double DeltaAlpha = 0.04020 + 0.027651;

    private readonly StandardModelInputs inputs;
    private readonly QcdState atZ, aboveBottom, belowBottom;
    private readonly Twelve<double> massAtZ;

    public QcdRunning(StandardModelInputs inputs)
    {
        (this.inputs, InverseAlphaAtZ) = (inputs, InverseAlpha(inputs));
        atZ = new QcdState(inputs.AlphaS / (4 * Math.PI), 1 / (4 * Math.PI * InverseAlphaAtZ), 1, 1, 1);
        aboveBottom = Run(atZ, 5, inputs.ZMass, inputs.BottomMass);
        belowBottom = DecoupleBottom(aboveBottom);

        QcdState atTwo = At(2);
        foreach (Flavour f in Flavour.All)
        {
            double mass = inputs.MassOf(f);
            massAtZ[f] = f.Code switch
            {
                1 => FromScale(inputs.DownMass, f),
                2 => FromScale(inputs.UpMass, f),
                3 => FromScale(inputs.StrangeMass, f),
                4 => FromScale(inputs.CharmMass, f),
                5 => mass / aboveBottom.Down,

                // m(m) = M (1 - α/π), run to 2 GeV with α held fixed.
                11 or 13 or 15 when mass > 0 =>
                    mass * (1 - 4 * atTwo.Electric) * Math.Pow(mass / 2, 6 * atTwo.Electric) / atTwo.Lepton,
                _ => mass,
            };
        }

        double FromScale(RunningMass mass, Flavour f) =>
            mass.Value / Factor(mass.Scale == 2 ? atTwo : At(mass.Scale), f);
    }

    /// <summary>1 / α(m_Z) without the top: the input, or else derived from α(0).</summary>
    public double InverseAlphaAtZ { get; }

    /// <summary>m_c(m_c).</summary>
    public double CharmAtOwnScale
    {
        get
        {
            if (inputs.CharmMass.Value == inputs.CharmMass.Scale || inputs.CharmMass.Value == 0)
            {
                return inputs.CharmMass.Value;
            }

            // Newton's method, with the local power law of the running mass.
            double scale = inputs.CharmMass.Value;
            for (int i = 0; i < 12; i++)
            {
                QcdState state = At(scale);
                new QcdFlow(4).Slope(state, out QcdState slope);
                double miss = massAtZ[Flavour.Charm] * state.Up / scale;
                scale *= Math.Pow(miss, scale > LowestScale ? 1 / (1 - slope.Up / state.Up) : 1);
                if (Math.Abs(miss - 1) < 1e-9)
                {
                    break;
                }
            }

            return scale;
        }
    }

    /// <inheritdoc cref="InverseAlphaAtZ"/>
    /// <remarks>
    /// Pierce, Bagger, Matchev and Zhang, hep-ph/9606211, eq. C.1, without the top and shifted to MS-bar.
    /// </remarks>
    public static double InverseAlpha(StandardModelInputs inputs) => inputs.InverseAlphaAtZ
        ?? inputs.InverseAlphaAtZero * (1 - DeltaAlpha) + (3.5 * Math.Log(inputs.ZMass / 80.38) + 1.0 / 6) / Math.PI;

    public double AlphaS(double scale) => 4 * Math.PI * At(scale).Strong;

    /// <summary>The running mass of any fermion but the top, for which it is the pole mass.</summary>
    public double Mass(Flavour f, double scale) => Mass(f, At(scale));

    /// <summary>As <see cref="Mass(Flavour, double)"/>, for many masses from one run.</summary>
    public double Mass(Flavour f, in QcdState state) =>
        f == Flavour.Top ? inputs.TopMass : massAtZ[f] * Factor(state, f);

    public QcdState At(double scale) => scale >= inputs.BottomMass
        ? Run(atZ, 5, inputs.ZMass, scale)
        : Run(belowBottom, 4, inputs.BottomMass, Math.Max(scale, LowestScale));

    /// <summary>The top's MS-bar mass: m(M) = M (1 - 4a/3 - 9.125 a²) with a = α_s(M) / π, run to m_Z.</summary>
    public double TopMassAtZ()
    {
        QcdState state = At(inputs.TopMass);
        double a = 4 * state.Strong;
        return inputs.TopMass * (1 - a * (4.0 / 3 + 9.125 * a)) / state.Up;
    }

    private static double Factor(in QcdState state, Flavour f) =>
        !f.IsQuark ? state.Lepton : f.IsUpper ? state.Up : state.Down;

    private static QcdState Run(QcdState state, int quarks, double from, double to)
    {
        double length = Math.Log(to / from);
        return RungeKutta.Advance(new QcdFlow(quarks), ref state, length, 1.6, 1e-7) == length
            ? state
            : new QcdState(double.NaN, double.NaN, double.NaN, double.NaN, double.NaN);
    }

    /// <summary>At m_b(m_b), to three loops (Chetyrkin, Kniehl and Steinhauser, hep-ph/9708255).</summary>
    private static QcdState DecoupleBottom(in QcdState above)
    {
        const double b4 = -1.7628000870737709;
        const double coupling3 = 564731.0 / 124416 - 82043.0 / 27648 * Zeta3 - 4 * 2633.0 / 31104;
        const double mass3 = 2951.0 / 2916 - 407.0 / 864 * Zeta3 + 1.25 * Zeta4 - b4 / 36
            + 4 * (1327.0 / 11664 - 2.0 / 27 * Zeta3);
        double x = 4 * above.Strong, mass = 1 + x * x * (89.0 / 432 + x * mass3);
        return above with
        {
            Strong = above.Strong * (1 + x * x * (11.0 / 72 + x * coupling3)),
            Up = above.Up * mass,
            Down = above.Down * mass,
        };
    }
}
