using System.Numerics;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.FourBody;

/// <summary>Sums something over the points of a <see cref="PhaseSpace{T}"/>.</summary>
internal interface IPointSum
{
    /// <param name="p">The momenta.</param>
    /// <param name="weight">The width that the point stands for, if the squared amplitude is one.</param>
    void Add(in Products p, double weight);
}

/// <summary>The three-body phase space of an <see cref="Emission{T}"/> at one mass of the boson.</summary>
/// <remarks>
/// The variables are the kinetic energy T of one product and the decay angle of the other two. A propagator of that
/// pair is 1 / (T + d), and T = d sinh² t resolves it however near the pole is. If several products have near poles,
/// each gets its own points, and a partition of unity shares the integrand among them.
/// </remarks>
internal readonly struct PhaseSpace<T>
    where T : unmanaged, INumberBase<T>
{
    private readonly double parent;
    private readonly Three<double> mass, largest, distance, strength;

    public PhaseSpace(Emission<T> emission, double bosonMass)
    {
        (parent, mass[0], mass[1], mass[2]) = (emission.Parent, emission.Daughter, emission.FermionMass, bosonMass);
        double gap = emission.Gap - bosonMass;
        for (int i = 0; i < 3; i++)
        {
            largest[i] = gap * (2 * (parent - mass[i]) - gap) / (2 * parent);
            distance[i] = Math.Min(emission.DistanceToPole(i, mass[i]), largest[i]);
            strength[i] = i == 0 ? 1 : Threshold.Fade(distance[i], 0.3 * largest[i], largest[i]);
        }
    }

    /// <summary>To about 1e-4, wherever the poles are.</summary>
    public void Integrate<TSum>(ref TSum sum)
        where TSum : struct, IPointSum
    {
        for (int i = 0; i < 3; i++)
        {
            if (strength[i] > 0)
            {
                Integrate(ref sum, i, GaussRule.Five, shared: true);
            }
        }
    }

    /// <summary>To about a per cent, if only the poles beside the fermion can be near.</summary>
    public void Estimate<TSum>(ref TSum sum)
        where TSum : struct, IPointSum => Integrate(ref sum, 1, GaussRule.Three, shared: false);

    private void Integrate<TSum>(ref TSum sum, int i, (double X, double Weight)[] angles, bool shared)
        where TSum : struct, IPointSum
    {
        (int j, int k) = ((i + 1) % 3, (i + 2) % 3);
        double d = distance[i], end = Math.Asinh(Math.Sqrt(largest[i] / d)), pair = mass[j] + mass[k];
        int panels = shared ? 1 + (int)(end / 1.5) : 1 + (int)(end / 6);
        int images = Num<T>.IsComplex ? 2 : 1;
        Three<Momentum> p = default;
        for (int panel = 0; panel < panels; panel++)
        {
            foreach ((double node, double weight) in GaussRule.Eight)
            {
                // t is quadratic at its upper end, which removes the square root of the pair's threshold.
                double x = (panel + node) / panels, below = end * Square(1 - x), t = end - below;
                double kinetic = d * Square(Math.Sinh(t)), outer = Math.Sqrt(kinetic * (kinetic + 2 * mass[i]));
                double rest = 2 * parent * d * Math.Sinh(end + t) * Math.Sinh(below);
                double s = pair * pair + rest, root = Math.Sqrt(s);
                double inner = Math.Sqrt(rest * (rest + 4 * mass[j] * mass[k])) / (2 * root);

                // dΓ = |M|² dE_i dE_j / (64 π³ m).
                double measure = weight / panels * 2 * end * (1 - x) * d * Math.Sinh(2 * t)
                    * 2 * outer * inner / (root * 64 * Math.PI * PiSquared * parent);
                Momentum system = new(Math.Sqrt(s + outer * outer), 0, 0, -outer);
                double first = double.Hypot(inner, mass[j]), second = double.Hypot(inner, mass[k]);
                p[i] = new Momentum(mass[i] + kinetic, 0, 0, outer);
                foreach ((double angle, double share) in angles)
                {
                    double along = inner * (2 * angle - 1), across = 2 * inner * Math.Sqrt(angle * (1 - angle));
                    p[j] = new Momentum(first, across, 0, along).Boosted(system, root);
                    p[k] = new Momentum(second, -across, 0, -along).Boosted(system, root);
                    double part = shared ? Peak(p, i) / (Peak(p, 0) + Peak(p, 1) + Peak(p, 2)) : 1;
                    Products products = new(p[0], p[1], p[2], mass[2]);
                    sum.Add(products, measure * share * part / images);
                    if (images == 2)
                    {
                        sum.Add(products with { IsConjugate = true }, measure * share * part / images);
                    }
                }
            }
        }
    }

    private double Peak(in Three<Momentum> p, int i) =>
        strength[i] * Square(largest[i] / (p[i].Kinetic(mass[i]) + distance[i]));
}
