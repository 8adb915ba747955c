using SPhenoSharp.Corrections.TwoLoop;
using SPhenoSharp.Model;

namespace SPhenoSharp.Tests.Corrections.TwoLoop;

/// <summary>Parameter points for the tests of the two-loop terms.</summary>
internal static class TwoLoopPoints
{
    /// <summary>A point without any degeneracy.</summary>
    public static RunningParameters Generic => new RunningParameters
    {
        Couplings = new Couplings { TanBeta = 30 },
        Soft = new SoftTerms
        {
            M3 = 1200,
            Au = Triple.All(-800),
            Ad = Triple.All(-500),
            Ae = Triple.All(300),
            MQ2 = Triple.All(1e6),
            MU2 = Triple.All(8e5),
            MD2 = Triple.All(1.2e6),
            ML2 = Triple.All(3e5),
            ME2 = Triple.All(2e5),
        },
        Mu = 600,
        Vev = 245,
        Scale = 1000,
    }.WithPseudoscalarMassSquared(700 * 700).WithCouplings(1.1, 0.9, 0.3, 0.2);

    /// <summary>One value for all soft masses, m_A and the scale, with X_t and μ in units of it.</summary>
    public static RunningParameters Degenerate(double mass, double xt, double mu, double tanBeta) => (Generic with
    {
        Couplings = Generic.Couplings with { TanBeta = tanBeta },
        Soft = SoftTerms.Universal(mass, mass, 0) with { Au = Triple.All(mass * (xt + mu / tanBeta)) },
        Mu = mu * mass,
        Scale = mass,
    }).WithPseudoscalarMassSquared(mass * mass);

    public static RunningParameters WithCouplings(
        this RunningParameters p, double g3, double yt, double yb, double ytau) => p with
        {
            Couplings = p.Couplings with { G3 = g3, Yu = new(0, 0, yt), Yd = new(0, 0, yb), Ye = new(0, 0, ytau) },
        };

    /// <summary>The two tadpoles, the CP-even entries 11, 12 and 22, and the CP-odd term.</summary>
    public static double[] Entries(in RunningParameters p)
    {
        TwoLoopTerms t = TwoLoopHiggs.Compute(p);
        return [t.Tadpoles.Down, t.Tadpoles.Up, t.Scalar.M00, t.Scalar.M01, t.Scalar.M11, t.Pseudoscalar];
    }

    /// <summary>The shift of m_h² in the decoupling limit.</summary>
    public static double LightHiggs(in RunningParameters p, double[] entries) =>
        p.CosBeta * p.CosBeta * (entries[2] - entries[0]) + p.SinBeta * p.SinBeta * (entries[4] - entries[1])
        + 2 * p.SinBeta * p.CosBeta * entries[3];
}
