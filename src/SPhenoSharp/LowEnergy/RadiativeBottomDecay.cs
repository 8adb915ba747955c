using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.LowEnergy;

/// <summary>Contributions to the Wilson coefficients of the photon's and the gluon's dipole operators.</summary>
internal readonly record struct WilsonCoefficients(double C7, double C8)
{
    public static WilsonCoefficients operator +(WilsonCoefficients a, WilsonCoefficients b) =>
        new(a.C7 + b.C7, a.C8 + b.C8);
}

/// <summary>
/// b → s γ with the CKM matrix as the only source of flavour change. Each loop adds -1 / (4√2 G_F) times its dipole
/// moment to C₇ and C₈ (Bertolini, Borzumati, Masiero and Ridolfi, Nucl. Phys. B353 (1991) 591), in the normalisation
/// in which the W loop has C₇ = -0.19.
/// </summary>
/// <param name="vertices">The couplings at m_Z.</param>
/// <param name="fermiConstant">G_F.</param>
/// <param name="bottomEnhancement">
/// y_b v₁ / (√2 m_b) = 1 / (1 + Δ_b), which resums the terms that grow with tan β (Carena, Garcia, Nierste and
/// Wagner, hep-ph/0010003).
/// </param>
internal readonly struct RadiativeBottomDecay(Vertices vertices, double fermiConstant, double bottomEnhancement)
{
    /// <summary>The Standard Model's branching ratio for photons above 1.6 GeV, as SPheno 4 takes it.</summary>
    public const double StandardModel = 3.2e-4;

    /// <summary>V_us V_ub / (V_ts V_tb) for the manual's angles, s₁₂ = 0.224, s₂₃ = 0.0413 and s₁₃ = 0.00363.</summary>
    private const double UpOverTop = -0.0198;

    /// <summary>V_qs V_qb / (V_ts V_tb) for u, c and t. They add up to zero.</summary>
    private static ReadOnlySpan<double> Ckm => [UpOverTop, -1 - UpOverTop, 1];

    /// <summary>v², from G_F.</summary>
    private double Vev2 => InverseSqrt2 / fermiConstant;

    /// <summary>
    /// The branching ratio for given additions to the W loop at the weak scale (Lunghi and Matias, hep-ph/0612166,
    /// eq. 18, as SPheno 4 quotes it). The W loop and its QCD corrections are in the constant and the linear terms.
    /// </summary>
    public static double BranchingRatio(WilsonCoefficients c) => StandardModel
        + 1e-4 * (c.C7 * (4.743 * c.C7 + 2.454 * c.C8 - 7.184) + c.C8 * (0.789 * c.C8 - 2.225));

    /// <summary>H⁺ with u, c and t, for their masses.</summary>
    public WilsonCoefficients ChargedHiggs(Triple quarkMass)
    {
        double mass2 = vertices.Basis.ChargedHiggsMass2[MassBasis.ChargedHiggs];
        WilsonCoefficients sum = default;
        for (int generation = 0; generation < 3; generation++)
        {
            // L = √2 m_q cot β / v, and R = √2 m_b tan β / v times the enhancement.
            double mass = quarkMass[generation], left2 = 2 * Square(mass * vertices.V1 / vertices.V2) / Vev2;
            var loop = DipoleLoop.Of(mass, mass2, left2, 2 * mass * bottomEnhancement / Vev2);
            sum += Coefficients(generation, loop.With(2.0 / 3, -1), loop.OnFermion);
        }

        return sum;
    }

    /// <summary>Both charginos with the six up-type squarks.</summary>
    public WilsonCoefficients Charginos()
    {
        MassBasis basis = vertices.Basis;
        double yukawaOverMass = Sqrt2 * bottomEnhancement * Math.Sqrt((1 + Square(vertices.V2 / vertices.V1)) / Vev2);
        WilsonCoefficients sum = default;
        for (int generation = 0; generation < 3; generation++)
        {
            Flavour up = new(FermionKind.Up, generation);
            ref readonly Matrix2 mixing = ref basis.SfermionMixing[up];
            for (int j = 0; j < 2; j++)
            {
                for (int i = 0; i < 2; i++)
                {
                    // The right-handed quark is the b, whatever the squark's generation.
                    double left = vertices.SfermionChargino(up, j, i).L, mass2 = basis.SfermionMass2[up][j];
                    double right = yukawaOverMass * basis.U[i, 1] * mixing[j, 0];
                    var loop = DipoleLoop.Of(basis.CharginoMass[i], mass2, left * left, left * right);
                    sum += Coefficients(generation, loop.With(-1, 2.0 / 3), loop.OnScalar);
                }
            }
        }

        return sum;
    }

    private WilsonCoefficients Coefficients(int generation, double photon, double gluon)
    {
        double factor = -0.25 * Vev2 * Ckm[generation];
        return new WilsonCoefficients(factor * photon, factor * gluon);
    }
}
