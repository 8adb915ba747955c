using SPhenoSharp.Numerics;

namespace SPhenoSharp.Decays.Hadrons;

/// <summary>
/// One kind of hadronic state that a current makes from the vacuum, with its spectral function R(s). A state of spin 1
/// adds (q_μ q_ν - s g_μν) R to the current's tensor and one of spin 0 adds q_μ q_ν R, in units where a left-handed
/// pair of massless leptons has spin 1 and R = 1.
/// </summary>
/// <param name="Spin">0 or 1.</param>
/// <param name="Threshold">The smallest mass.</param>
/// <param name="Strength">The integral of R over s for a narrow state; otherwise the factor of the shape.</param>
/// <param name="Shape">R over the strength as a function of the mass; none for a narrow state.</param>
internal sealed record HadronicMode(int Spin, double Threshold, double Strength, Func<double, double>? Shape = null)
{
    /// <summary>The mass above which the shape is zero.</summary>
    public double End { get; init; } = double.PositiveInfinity;

    /// <summary>The PDG code of the meson or resonance; zero for a continuum.</summary>
    public int Code { get; init; }

    /// <summary>The PDG codes of a quark and an antiquark that stand for a continuum.</summary>
    public (int Quark, int Antiquark) Quarks { get; init; }

    /// <summary>The integral of R(s) f(√s) over s, up to a mass. It is good to about 1e-4.</summary>
    public double Fold<T>(in T f, double largestMass)
        where T : struct, IIntegrand
    {
        if (largestMass <= Threshold)
        {
            return 0;
        }

        double top = Math.Min(largestMass, End);
        return Strength * (Shape is null
            ? f.At(Threshold)
            : GaussKronrod.Integrate(new Weighted<T>(f, Shape, top, top - Threshold), 0, 1, 1e-3));
    }

    /// <summary>The mass falls from its upper end as x², which removes the square root of a threshold there.</summary>
    private readonly struct Weighted<T>(T f, Func<double, double> shape, double top, double length) : IIntegrand
        where T : struct, IIntegrand
    {
        public double At(double x)
        {
            double mass = top - length * x * x;
            return 4 * length * x * mass * shape(mass) * f.At(mass);
        }
    }
}
