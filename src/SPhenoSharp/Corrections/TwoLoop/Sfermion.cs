using System.Numerics;
using System.Runtime.CompilerServices;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Corrections.TwoLoop;

/// <summary>The parameters of one flavour: its Yukawa coupling, its A and its two squared soft masses.</summary>
internal readonly record struct FlavourParameters(double Yukawa, Complex A, double Left, double Right);

/// <summary>A function of a sfermion mass matrix c + N with traceless N, written as Even + Odd N.</summary>
internal readonly record struct MatrixFunction<T>(T Even, T Odd)
    where T : struct, IJet<T>;

/// <summary>A term of the sum f(c + N) = Σ (Even + Odd N) f(Line), which holds for any smooth f.</summary>
internal struct Pole<T>
    where T : struct, IJet<T>
{
    public Propagator<T> Line;
    public T Even;
    public T Odd;
}

/// <summary>
/// A fermion and its two scalar partners in constant Higgs fields, without D terms. In the basis (L, R) the scalars'
/// mass matrix is c + N with N = [[δ, ξ*], [ξ, -δ]], and its eigenvalues are c ± r with r² = δ² + |ξ|².
/// </summary>
/// <remarks>
/// No mixing angle appears, since it has no derivative at r = 0. The even and odd parts of f(c + N) are
/// [f(c + r) + f(c - r)] / 2 and [f(c + r) - f(c - r)] / 2r. Both are analytic in r², so where the differences would
/// lose digits they come from the parabola in r² through three larger splittings.
/// </remarks>
internal readonly ref struct Sfermion<T>
    where T : struct, IJet<T>
{
    /// <summary>The r / c that balances the parabola's error against rounding, at about 1e-9 of a result.</summary>
    private const double SmallestSplitting = 3e-3;

    /// <summary>The squared mass in GeV² below which <see cref="Lift"/> acts.</summary>
    private const double Lightest = 75 * 75;

    public readonly double Yukawa;
    public readonly Complex A;

    /// <summary>δ, half the difference of the squared soft masses.</summary>
    public readonly double Asymmetry;

    /// <summary>The fermion's complex mass y H.</summary>
    public readonly T FermionMass;

    /// <summary>ξ = y (A H - μ* H′*), where H′ is the other neutral Higgs field.</summary>
    public readonly T Mixing;

    public readonly Propagator<T> Fermion;
    public readonly ReadOnlySpan<Pole<T>> Poles;

    /// <summary>The one-loop integral J of the scalars' mass matrix.</summary>
    public readonly MatrixFunction<T> J;

    /// <param name="flavour">The couplings and soft masses.</param>
    /// <param name="higgs">H, the neutral field that gives the fermion its mass.</param>
    /// <param name="muTerm">μ* H′*.</param>
    /// <param name="scaleSquared">Q².</param>
    /// <param name="poles">Room for six poles.</param>
    public Sfermion(FlavourParameters flavour, in T higgs, in T muTerm, double scaleSquared, Span<Pole<T>> poles)
    {
        (Yukawa, A) = (flavour.Yukawa, flavour.A);
        if (Yukawa == 0)
        {
            // Only the left-handed scalar is left to couple, through its partner in the doublet.
            T left = T.Linear(flavour.Left + Lift(flavour.Left));
            poles[0] = new Pole<T> { Line = new(left, scaleSquared), Even = T.Linear(1) };
            Poles = poles[..1];
        }
        else
        {
            Asymmetry = 0.5 * (flavour.Left - flavour.Right);
            FermionMass = Yukawa * higgs;
            Mixing = Yukawa * (A * higgs - muTerm);
            Fermion = new Propagator<T>(T.Dot(FermionMass, FermionMass), scaleSquared);
            T centre = Fermion.MassSquared + 0.5 * (flavour.Left + flavour.Right);
            T radiusSquared = T.Dot(Mixing, Mixing) + Asymmetry * Asymmetry;
            centre += Lift(centre.Value - Math.Sqrt(radiusSquared.Value));
            Poles = poles[..Decompose(centre, radiusSquared, scaleSquared, poles)];
        }

        T even = default, odd = default;
        foreach (ref readonly Pole<T> pole in Poles)
        {
            even += pole.Even * pole.Line.J;
            odd += pole.Odd * pole.Line.J;
        }

        J = new MatrixFunction<T>(even, odd);
    }

    /// <summary>⟨L L*⟩.</summary>
    public T LeftLoop => J.Even + Asymmetry * J.Odd;

    /// <summary>⟨R R*⟩.</summary>
    public T RightLoop => J.Even - Asymmetry * J.Odd;

    /// <summary>⟨R L*⟩.</summary>
    public T MixedLoop => Mixing * J.Odd;

    /// <summary>Writes the poles and returns their number.</summary>
    private static int Decompose(in T centre, in T radiusSquared, double scaleSquared, Span<Pole<T>> poles)
    {
        double smallest = SmallestSplitting * centre.Value;
        if (radiusSquared.Value >= smallest * smallest)
        {
            Split(centre, radiusSquared, T.Linear(1), scaleSquared, poles);
            return 2;
        }

        // Lagrange's weights for the nodes t = 1, 2 and 3.
        double unit = smallest * smallest;
        T t = 1 / unit * radiusSquared;
        Split(centre, T.Linear(unit), 0.5 * ((t + -2) * (t + -3)), scaleSquared, poles);
        Split(centre, T.Linear(2 * unit), -1 * ((t + -1) * (t + -3)), scaleSquared, poles[2..]);
        Split(centre, T.Linear(3 * unit), 0.5 * ((t + -1) * (t + -2)), scaleSquared, poles[4..]);
        return 6;
    }

    /// <summary>Writes the two poles at c ± r.</summary>
    private static void Split(in T centre, in T radiusSquared, in T weight, double scaleSquared, Span<Pole<T>> poles)
    {
        double r = Math.Sqrt(radiusSquared.Value), inverse = 1 / r, cube = inverse * inverse * inverse;
        T radius = T.Chain(radiusSquared, r, 0.5 * inverse, -0.25 * cube);
        T even = 0.5 * weight;
        T odd = even * T.Chain(radiusSquared, inverse, -0.5 * cube, 0.75 * cube * inverse * inverse);
        poles[0] = new Pole<T> { Line = new(centre + radius, scaleSquared), Even = even, Odd = odd };
        poles[1] = new Pole<T> { Line = new(centre - radius, scaleSquared), Even = even, Odd = -1 * odd };
    }

    /// <summary>
    /// The derivatives of the potential diverge at a massless scalar and are complex for a tachyon. The
    /// Higgs boson's momentum, which they leave out, would cut this off near m_h / 2. So a squared mass below (75 GeV)²
    /// levels off at half that value, by what this adds to both soft masses. The lift must not depend on the fields:
    /// its curvature would act as a coupling, and move m_h by many GeV.
    /// </summary>
    private static double Lift(double massSquared)
    {
        double t = 2 * (1 - massSquared / Lightest);
        return t > 0 ? 0.5 * Lightest * (1 + 1 / (1 + t + t * t)) - massSquared : 0;
    }
}

/// <summary>Room for the poles of one sfermion.</summary>
[InlineArray(6)]
internal struct PoleBuffer<T>
    where T : struct, IJet<T>
{
    private Pole<T> element;
}
