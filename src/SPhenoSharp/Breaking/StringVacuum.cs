using SPhenoSharp.Model;
using SPhenoSharp.Running;
using static SPhenoSharp.Numerics.Constants;
using Gamma = SPhenoSharp.Running.AnomalousDimensions<double>;

namespace SPhenoSharp.Breaking;

/// <summary>
/// What the string models of the SPheno manual, section 2.3.5, share. They follow Binétruy, Gaillard and Nelson,
/// hep-ph/0011081, whose anomalous dimensions and beta coefficients have the opposite sign to the RGEs': here
/// γ = 2 g² C - ½ Σ y² over 16 π², and b = 3 C(G) - Σ C. With these signs the terms without the dilaton and the
/// modulus are those of anomaly mediation.
/// </summary>
internal readonly struct StringVacuum
{
    private readonly Interactions<double> squares;
    private readonly double couplingSquared;

    public StringVacuum(in Couplings couplings, double modulus, double couplingSquared, double sinSquaredTheta)
    {
        SuperfieldLayout.Squares(couplings, out squares);
        this.couplingSquared = couplingSquared;
        (double logEta, double zeta) = Dedekind(modulus);
        Dilaton = 2 * Math.Sqrt(3 * sinSquaredTheta) / couplingSquared;
        Modulus = Math.Sqrt(1 - sinSquaredTheta) * (4 * modulus * zeta + 1);
        LogEta = Math.Log(2 * modulus) + 4 * logEta;
    }

    /// <summary>The derivative k_s of the Kähler potential -ln(s + s̄) at s = 1 / g_s².</summary>
    public double Ks => -0.5 * couplingSquared;

    /// <summary>√3 sin θ / √k_ss̄.</summary>
    public double Dilaton { get; }

    /// <summary>2 t G₂(t) cos θ, with the Eisenstein function G₂ = 2 η′/η + 1/2t.</summary>
    public double Modulus { get; }

    /// <summary>ln(2t η⁴(t)).</summary>
    public double LogEta { get; }

    /// <summary>Σ_a γᵃ gauge(g_a²) + Σ_jk γʲᵏ yukawa for each field.</summary>
    public Superfields<double> WeightedGamma(Func<double, double> gauge, double yukawa) =>
        WeightedGamma(gauge, squares.Map(_ => yukawa));

    /// <summary>The same, with a weight of its own for each Yukawa coupling.</summary>
    public Superfields<double> WeightedGamma(Func<double, double> gauge, Interactions<double> weights)
    {
        weights.G1 = gauge(squares.G1 / LoopFactor);
        weights.G2 = gauge(squares.G2 / LoopFactor);
        weights.G3 = gauge(squares.G3 / LoopFactor);
        Gamma.OneLoop(squares.Zip(weights, (square, weight) => -square * weight), out Superfields<double> gamma);
        return gamma;
    }

    /// <summary>The soft terms from their values in units of m₃/₂.</summary>
    /// <param name="m32">The gravitino mass.</param>
    /// <param name="shifts">What joins b in the modulus term of each gaugino mass.</param>
    /// <param name="trilinear">Each field's share of the A terms.</param>
    /// <param name="masses">The squared scalar masses.</param>
    public SoftTerms SoftTerms(
        double m32, (double G1, double G2, double G3) shifts, in Superfields<double> trilinear,
            in Superfields<double> masses)
    {
        Gamma.YukawaRates(trilinear.Map(a => m32 * a), out Interactions<double> linear);
        linear.G1 = m32 * Gaugino(squares.G1, 0, 6.6, shifts.G1);
        linear.G2 = m32 * Gaugino(squares.G2, 2, 7, shifts.G2);
        linear.G3 = m32 * Gaugino(squares.G3, 3, 6, shifts.G3);
        return SuperfieldLayout.ToSoftTerms(linear, masses.Map(m => m32 * m32 * m));
    }

    /// <summary>ln η(t) and η′/η for η = exp(-π t / 12) Π (1 - exp(-2π n t)), using η(1/t) = √t η(t) below 1.</summary>
    private static (double LogEta, double Zeta) Dedekind(double t)
    {
        if (t < 1)
        {
            (double dualLog, double dualZeta) = Dedekind(1 / t);
            return (dualLog - 0.5 * Math.Log(t), -(dualZeta / t + 0.5) / t);
        }

        double logEta = -Math.PI * t / 12, zeta = -Math.PI / 12;
        for (int n = 1; n <= 6; n++)
        {
            double q = Math.Exp(-2 * Math.PI * n * t);
            logEta += Math.Log(1 - q);
            zeta += 2 * Math.PI * n * q / (1 - q);
        }

        return (logEta, zeta);
    }

    private double Gaugino(double square, double adjoint, double matter, double shift)
    {
        double b = 3 * adjoint - matter;
        return -square
            * (0.5 * Dilaton * (1 / LoopFactor + couplingSquared * (adjoint - matter)) + b + Modulus * (b + shift));
    }
}
