using SPhenoSharp.Loops;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Corrections.TwoLoop;

/// <summary>A line of a vacuum diagram, whose squared mass depends on the Higgs fields.</summary>
internal readonly struct Propagator<T>
    where T : struct, IJet<T>
{
    public readonly T MassSquared;

    /// <summary>The one-loop vacuum integral.</summary>
    public readonly T J;

    private readonly SquaredMass mass;

    public Propagator(in T massSquared, double scaleSquared)
    {
        MassSquared = massSquared;
        mass = SquaredMass.At(massSquared.Value, scaleSquared);
        J = T.Chain(massSquared, mass.J, mass.Log, mass.Inverse);
    }

    /// <summary>x I(x, x, 0) = 2x J - 2x² - J², from a line that emits and absorbs a massless particle.</summary>
    public T MasslessExchange => 2 * (MassSquared * (J - MassSquared)) - J * J;

    /// <summary>The sunset integral I(x, y, z), where z does not depend on the fields.</summary>
    public static T I(in Propagator<T> x, in Propagator<T> y, in SquaredMass z) =>
        T.Chain(x.MassSquared, y.MassSquared, VacuumIntegrals.I(x.mass, y.mass, z));
}
