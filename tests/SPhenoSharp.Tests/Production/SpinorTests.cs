using System.Numerics;
using MathNet.Numerics.Integration;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Production;
using SPhenoSharp.Solver;
using Spinor = (System.Numerics.Complex[] L, System.Numerics.Complex[] R);

namespace SPhenoSharp.Tests.Production;

/// <summary>The closed formulas against Feynman diagrams with explicit spinors, integrated numerically.</summary>
public class SpinorTests
{
    private const double Energy = 1100, S = Energy * Energy;

    private static readonly Spectrum Point = TreeSpectra.Of(MixedSpectra.Of(MixedSpectra.Numbers.Fixed(1)[0]));
    private static readonly Vertices<Complex> V = EffectiveCouplings.VerticesAt<Complex>(Point, Energy);
    private static readonly Flavour E = Flavour.Electron;
    private static readonly Complex ZPropagator =
        1 / new Complex(S - Point.Mass(Pdg.Z) * Point.Mass(Pdg.Z), Point.Mass(Pdg.Z) * Point.StandardModel.ZWidth);

    private delegate Complex Amplitude(Spinor electron, Spinor positron, double[] k1, double[] k2, int spins);

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 1)]
    [InlineData(1, 3)]
    public void Neutralinos_with_six_mixed_sleptons(int i, int j)
    {
        (double m1, double m2) = (V.Basis.NeutralinoMass[i], V.Basis.NeutralinoMass[j]);
        Check(Pdg.Neutralinos[i], Pdg.Neutralinos[j], 4, (u, v, k1, k2, spins) =>
        {
            Spinor u1 = U(k1, m1, spins & 1), u2 = U(k2, m2, spins >> 1), v1 = Conjugate(u1), v2 = Conjugate(u2);
            Complex sum = ZPropagator * Dot(Current(v, V.ZFermion(E), u), Current(u1, V.ZNeutralino(i, j), v2));
            for (int k = 0; k < 6; k++)
            {
                Flavour f = new(FermionKind.Lepton, k / 2);
                Chiral<Complex> a = V.SfermionNeutralino(f, k % 2, E, i), b = V.SfermionNeutralino(f, k % 2, E, j);
                double mass2 = V.Basis.SfermionMass2[f][k % 2];
                sum += Density(u2, b, u) * Density(v, a.Adjoint, v1) / (mass2 - Transfer(k2, m2))
                    - Density(u1, a, u) * Density(v, b.Adjoint, v2) / (mass2 - Transfer(k1, m1));
            }

            return sum;
        });
    }

    [Theory]
    [InlineData(0, 0, 1, 0)]
    [InlineData(1, 1, 0, 0)]
    [InlineData(2, 0, 0, 1)]
    public void Sleptons_of_two_generations(int first, int i, int second, int j)
    {
        Flavour f = new(FermionKind.Lepton, first), g = new(FermionKind.Lepton, second);
        Check(Pdg.Sfermion(f, i), -Pdg.Sfermion(g, j), 1, (u, v, k1, k2, _) =>
        {
            Complex[] difference = [.. k1.Zip(k2, (a, b) => a - b)];
            Complex[] flow = [0.5 * Energy - k1[0], -k1[1], 0, 0.5 * Energy - k1[3]];
            Complex sum = ZPropagator * V.ZSfermion(f, i, g, j) * Dot(Current(v, V.ZFermion(E), u), difference);
            for (int k = 0; k < 4; k++)
            {
                Chiral<Complex> a = V.SfermionNeutralino(f, i, E, k), b = V.SfermionNeutralino(g, j, E, k).Adjoint;
                double mass = V.Basis.NeutralinoMass[k];
                sum += (Dot(Current(v, new(b.R * a.L, b.L * a.R), u), flow)
                    + mass * Density(v, new(b.L * a.L, b.R * a.R), u)) / (mass * mass - Dot(flow, flow));
            }

            return sum;
        });
    }

    private static void Check(int first, int second, int spins, Amplitude amplitude)
    {
        double m1 = Point.Mass(first), m2 = Point.Mass(second), e1 = (S + m1 * m1 - m2 * m2) / (2 * Energy);
        double k = Math.Sqrt(e1 * e1 - m1 * m1);
        for (int beams = 0; beams < 4; beams++)
        {
            // Spin 0 points along the electron, which is then right-handed, and the positron left-handed.
            Spinor u = U([0.5 * Energy, 0, 0, 0.5 * Energy], 0, beams & 1);
            Spinor v = Conjugate(U([0.5 * Energy, 0, 0, -0.5 * Energy], 0, beams >> 1));
            double expected = Channel.FemtobarnGeV2 * k / (16 * Math.PI * S * Energy) * (first == second ? 0.5 : 1)
                * GaussLegendreRule.Integrate(Squared, -1, 1, 64);
            CrossSections.Compute(Point, new Collider(Energy, 1 - 2 * (beams & 1), (beams & 2) - 1, false))
                .Single(x => (x.First, x.Second) == (first, second)).Femtobarn
                .Should().BeApproximately(expected, 1e-9 * expected);

            double Squared(double z)
            {
                double x = k * Math.Sqrt(1 - z * z);
                return Enumerable.Range(0, spins)
                    .Sum(spin => amplitude(u, v, [e1, x, 0, k * z], [Energy - e1, -x, 0, -k * z], spin).Norm);
            }
        }
    }

    /// <summary>(p₁ - k)².</summary>
    private static double Transfer(double[] k, double mass) => mass * mass - Energy * (k[0] - k[3]);

    /// <summary>In the chiral basis, for a momentum in the x-z plane.</summary>
    private static Spinor U(double[] p, double mass, int spin)
    {
        double e = p[0] + mass, norm = Math.Sqrt(2 * e);
        return (Half(-1), Half(1));

        Complex[] Half(int sign) => spin == 0
            ? [(e + sign * p[3]) / norm, sign * p[1] / norm]
            : [sign * p[1] / norm, (e - sign * p[3]) / norm];
    }

    /// <summary>v = C ūᵀ.</summary>
    private static Spinor Conjugate(Spinor u) => ([-u.R[1].Conj, u.R[0].Conj], [u.L[1].Conj, -u.L[0].Conj]);

    /// <summary>ā Γ b.</summary>
    private static Complex Density(Spinor a, Chiral<Complex> g, Spinor b) =>
        g.L * Pauli(a.R, b.L)[0] + g.R * Pauli(a.L, b.R)[0];

    /// <summary>ā γ^μ Γ b.</summary>
    private static Complex[] Current(Spinor a, Chiral<Complex> g, Spinor b) =>
        [.. Enumerable.Range(0, 4).Select(n => (n == 0 ? g.L : -g.L) * Pauli(a.L, b.L)[n] + g.R * Pauli(a.R, b.R)[n])];

    /// <summary>a† σ^μ b.</summary>
    private static Complex[] Pauli(Complex[] a, Complex[] b) =>
    [
        a[0].Conj * b[0] + a[1].Conj * b[1],
        a[0].Conj * b[1] + a[1].Conj * b[0],
        Complex.ImaginaryOne * (a[1].Conj * b[0] - a[0].Conj * b[1]),
        a[0].Conj * b[0] - a[1].Conj * b[1],
    ];

    private static Complex Dot(Complex[] a, Complex[] b) => a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3];
}
