using System.Numerics;
using System.Runtime.CompilerServices;
using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.LowEnergy;

/// <summary>The fermions that run in a loop.</summary>
internal enum InnerFermion
{
    Gluino,
    Neutralino,
    PositiveChargino,
    NegativeChargino,
    UpQuark,
}

/// <summary>
/// The fermions F_i and scalars S_a into which three generations f of one kind split, with the vertices
/// S_a* F̄_i (L P_L + R P_R) f + h.c., and their penguins at zero momentum. Each result is the coefficient of a term in
/// the effective Lagrangian, with D = ∂ + i e Q A.
/// </summary>
internal sealed partial class LoopFamily
{
    private readonly Three<Complex>[] left, right;

    public LoopFamily(FermionKind outer, InnerFermion inner, double[] masses, double[] scalarMasses2, double scale)
    {
        (Outer, Inner, Masses) = (outer, inner, masses);
        Fermions = Array.ConvertAll(masses, mass => LoopMass.FromSquare(mass * mass, scale));
        Scalars = Array.ConvertAll(scalarMasses2, mass2 => LoopMass.FromSquare(mass2, scale));
        left = new Three<Complex>[masses.Length * scalarMasses2.Length];
        right = new Three<Complex>[left.Length];
    }

    public FermionKind Outer { get; }

    public InnerFermion Inner { get; }

    /// <summary>The masses of the F_i.</summary>
    public double[] Masses { get; }

    public LoopMass[] Fermions { get; }

    /// <summary>Sfermions are in the order of their generations, and within each in that of their states.</summary>
    public LoopMass[] Scalars { get; }

    public bool IsMajorana => Inner is InnerFermion.Gluino or InnerFermion.Neutralino;

    public double FermionCharge => Inner switch
    {
        InnerFermion.PositiveChargino => 1,
        InnerFermion.NegativeChargino => -1,
        InnerFermion.UpQuark => 2.0 / 3,
        _ => 0,
    };

    public double ScalarCharge => new Flavour(Outer, 0).Charge - FermionCharge;

    /// <summary>The loop factor, with the sum over the colours in the loop.</summary>
    public double Weight => (Inner == InnerFermion.Gluino ? 4.0 / 3 : 1) * LoopFactor;

    /// <summary>L, by the generation of f.</summary>
    public ref Three<Complex> Left(int i, int a) => ref left[i * Scalars.Length + a];

    /// <summary>R, by the generation of f.</summary>
    public ref Three<Complex> Right(int i, int a) => ref right[i * Scalars.Length + a];

    /// <summary>Whether a scalar has any vertex with a generation.</summary>
    public bool Couples(int a, int generation)
    {
        bool any = false;
        for (int i = 0; i < Fermions.Length && !any; i++)
        {
            any = Left(i, a)[generation] != 0 || Right(i, a)[generation] != 0;
        }

        return any;
    }

    /// <summary>Passes to the outer fields U_L f_L and U_R f_R.</summary>
    public void Rotate(in FlavourMatrix ofLeft, in FlavourMatrix ofRight)
    {
        for (int n = 0; n < left.Length; n++)
        {
            (left[n], right[n]) = (Rotated(left[n], ofLeft), Rotated(right[n], ofRight));
        }

        static Three<Complex> Rotated(in Three<Complex> c, in FlavourMatrix u)
        {
            Three<Complex> result = default;
            for (int g = 0; g < 3; g++)
            {
                result[g] = c[0] * u[g, 0].Conj + c[1] * u[g, 1].Conj + c[2] * u[g, 2].Conj;
            }

            return result;
        }
    }

    /// <summary>δM in -f̄_R δM f_L: the part of the self-energy that flips the chirality inside the loop.</summary>
    public FlavourMatrix Mass()
    {
        Sum sum = default;
        for (int i = 0; i < Fermions.Length; i++)
        {
            for (int a = 0; a < Scalars.Length; a++)
            {
                sum.Add(-Masses[i] * Bubbles[i * Scalars.Length + a], Right(i, a), Left(i, a));
            }
        }

        return sum.Times(Weight);
    }

    /// <summary>Of ½ e f̄ σ^μν F_μν Γ f, in GeV⁻¹, for these masses of the outer fermions.</summary>
    public ChiralMatrix PhotonDipole(Triple outer) => Dipole(outer, FermionCharge, ScalarCharge);

    /// <summary>Of ½ g₃ f̄ σ^μν Gᵃ_μν Tᵃ Γ f.</summary>
    public ChiralMatrix GluonDipole(Triple outer) => Inner switch
    {
        InnerFermion.Gluino => Dipole(outer, 9.0 / 8, -1.0 / 8),
        InnerFermion.UpQuark => Dipole(outer, 1, 0),
        _ => Dipole(outer, 0, 1),
    };

    /// <summary>The dipole for any charges of F and S (Bertolini et al., Nucl. Phys. B353 (1991) 591).</summary>
    public ChiralMatrix Dipole(Triple outer, double fermionCharge, double scalarCharge)
    {
        Sum ll = default, rr = default, rl = default;
        for (int i = 0; i < Fermions.Length; i++)
        {
            for (int a = 0; a < Scalars.Length; a++)
            {
                double inverse = 1 / Scalars[a].Squared;
                var f = DipoleFunctions.At(Fermions[i].Squared * inverse);
                double keeping = (fermionCharge * f.F1 - scalarCharge * f.F2) * inverse;
                ll.Add(keeping, Left(i, a), Left(i, a));
                rr.Add(keeping, Right(i, a), Right(i, a));
                rl.Add(Masses[i] * (fermionCharge * f.F3 - scalarCharge * f.F4) * inverse, Right(i, a), Left(i, a));
            }
        }

        var m = FlavourMatrix.Diagonal(outer);
        return ChiralMatrix.FromLeft(rl.Times(-Weight) + m * ll.Times(-Weight) + rr.Times(-Weight) * m);
    }

    /// <summary>
    /// The slope r in GeV⁻² of the charge form factor, Q + r q², for any charges of F and S (Hisano, Moroi, Tobe and
    /// Yamaguchi, hep-ph/9510309). With a fermion f′ of charge Q′ the photon gives e² Q′ (f̄ γ^μ r f)(f̄′ γ_μ f′).
    /// </summary>
    public ChiralMatrix Radius(double fermionCharge, double scalarCharge)
    {
        Sum ll = default, rr = default;
        for (int i = 0; i < Fermions.Length; i++)
        {
            for (int a = 0; a < Scalars.Length; a++)
            {
                double x = Fermions[i].Squared / Scalars[a].Squared;
                var f = DipoleFunctions.At(x);
                double r = (fermionCharge * (f.F1 + f.F3) / 3
                    + scalarCharge * (1 - x * (f.F3 + f.F4) + 2 * (f.F1 - f.F4)) / 6) / Scalars[a].Squared;
                ll.Add(r, Left(i, a), Left(i, a));
                rr.Add(r, Right(i, a), Right(i, a));
            }
        }

        return new(ll.Times(Weight), rr.Times(Weight));
    }

    /// <summary>Of Z_μ f̄ γ^μ Γ f, with the self-energies on the outer legs.</summary>
    /// <param name="outer">The Z's coupling to f.</param>
    /// <param name="toFermions">Of Z_μ F̄_i γ^μ Γ F_j, row by row.</param>
    /// <param name="toScalars">Of i Z_μ S_a* ∂↔ S_b, row by row.</param>
    public ChiralMatrix Vector(
        Chiral<Complex> outer, ReadOnlySpan<Chiral<Complex>> toFermions, ReadOnlySpan<Complex> toScalars)
    {
        Sum ll = default, rr = default;
        for (int i = 0; i < Fermions.Length; i++)
        {
            for (int a = 0; a < Scalars.Length; a++)
            {
                // All that follows the outgoing vertex (i, a), by the incoming generation.
                Three<Complex> l = default, r = default;
                for (int j = 0; j < Fermions.Length; j++)
                {
                    Chiral<Complex> z = toFermions[i * Fermions.Length + j];
                    (double c0, double c2) = OnFermions(i, j, a);
                    double momenta = 0.5 * c2 - 0.25, masses = Masses[i] * Masses[j] * c0;
                    Add(ref l, momenta * z.R - masses * z.L, Left(j, a));
                    Add(ref r, momenta * z.L - masses * z.R, Right(j, a));
                }

                for (int b = 0; b < Scalars.Length; b++)
                {
                    Complex z = toScalars[a * Scalars.Length + b];
                    if (a == b || z != 0)
                    {
                        double momenta = 0.5 * OnScalars(i, a, b).C2 + 0.25;
                        Add(ref l, momenta * (a == b ? z - outer.L : z), Left(i, b));
                        Add(ref r, momenta * (a == b ? z - outer.R : z), Right(i, b));
                    }
                }

                ll.Add(1, Left(i, a), l);
                rr.Add(1, Right(i, a), r);
            }
        }

        return new(ll.Times(Weight), rr.Times(Weight));
    }

    /// <summary>Of φ f̄_R f_L for a real scalar φ: the vertex alone, without the outer legs.</summary>
    /// <param name="toFermions">Of φ F̄_i Γ F_j, row by row.</param>
    /// <param name="toScalars">Of φ S_a* S_b, row by row.</param>
    public FlavourMatrix Scalar(ReadOnlySpan<Chiral<Complex>> toFermions, ReadOnlySpan<Complex> toScalars)
    {
        Sum sum = default;
        for (int i = 0; i < Fermions.Length; i++)
        {
            for (int a = 0; a < Scalars.Length; a++)
            {
                Three<Complex> l = default;
                for (int j = 0; j < Fermions.Length; j++)
                {
                    Chiral<Complex> h = toFermions[i * Fermions.Length + j];
                    (double c0, double c2) = OnFermions(i, j, a);
                    Add(ref l, c2 * h.R + Masses[i] * Masses[j] * c0 * h.L, Left(j, a));
                }

                for (int b = 0; b < Scalars.Length; b++)
                {
                    Complex h = toScalars[a * Scalars.Length + b];
                    if (h != 0)
                    {
                        Add(ref l, Masses[i] * OnScalars(i, a, b).C0 * h, Left(i, b));
                    }
                }

                sum.Add(1, Right(i, a), l);
            }
        }

        return sum.Times(-Weight);
    }

    /// <summary>The three-point integrals of 1 and of k², with two fermions.</summary>
    private (double C0, double C2) OnFermions(int i, int j, int a)
    {
        double c0 = Triangles(this)[(i * Fermions.Length + j) * Scalars.Length + a];
        return (c0, Bubbles[j * Scalars.Length + a] + Fermions[i].Squared * c0);
    }

    /// <summary>The same with two scalars.</summary>
    private (double C0, double C2) OnScalars(int i, int a, int b)
    {
        double c0 = ScalarTriangles[(i * Scalars.Length + a) * Scalars.Length + b];
        return (c0, Bubbles[i * Scalars.Length + b] + Scalars[a].Squared * c0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(ref Three<Complex> sum, Complex factor, in Three<Complex> term)
    {
        sum[0] += factor * term[0];
        sum[1] += factor * term[1];
        sum[2] += factor * term[2];
    }

    /// <summary>A sum of products of an outgoing and an incoming vertex.</summary>
    private struct Sum
    {
        private Three<Three<Complex>> rows;

        public void Add(double factor, in Three<Complex> outgoing, in Three<Complex> incoming)
        {
            for (int g = 0; g < 3; g++)
            {
                LoopFamily.Add(ref rows[g], factor * outgoing[g].Conj, incoming);
            }
        }

        public readonly FlavourMatrix Times(double factor)
        {
            Three<Three<Complex>> copy = rows;
            return FlavourMatrix.Of((i, j) => factor * copy[i][j]);
        }
    }
}
