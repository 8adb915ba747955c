using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Tests.Numerics;

public class ComplexMatrixTests
{
    private readonly Random random = new(15);

    [Fact]
    public void A_Hermitian_pair_and_a_general_one_come_back_from_their_decompositions()
    {
        for (int trial = 0; trial < 500; trial++)
        {
            var hermitian = Matrix2<Complex>.Hermitian(Next().Real, Next(), Next().Real);
            (double lower, double upper, Matrix2<Complex> r) = hermitian.Eigensystem();
            lower.Should().BeLessThanOrEqualTo(upper);
            Size(r.Adjoint * Matrix2<Complex>.Diagonal(lower, upper) * r - hermitian).Should().BeLessThan(1e-14);

            Matrix2<Complex> m = new(Next(), Next(), Next(), Next());
            (lower, upper, Matrix2<Complex> u, Matrix2<Complex> v) = m.SingularValues();
            lower.Should().BeInRange(0, upper);
            Size(u.Conj * m * v.Adjoint - Matrix2<Complex>.Diagonal(lower, upper)).Should().BeLessThan(1e-14);
            Size(u * u.Adjoint + v * v.Adjoint - Matrix2<Complex>.Diagonal(2, 2)).Should().BeLessThan(1e-14);
        }
    }

    [Fact]
    public void Majorana_masses_come_out_positive_also_if_they_are_equal()
    {
        for (int trial = 0; trial < 300; trial++)
        {
            Matrix4<Complex> m = default;
            for (int i = 0; i < 16; i++)
            {
                m[i / 4, i % 4] = m[i % 4, i / 4] = trial % 3 > 0 || i is 0 or 5 or 14 ? Next() + 1e-3 : 0;
            }

            if (trial % 3 == 2)
            {
                // Any pattern of equal and vanishing masses, in a general basis.
                Matrix4<Complex> masses = default;
                for (int i = 0; i < 4; i++)
                {
                    masses[i, i] = trial / 3 >> i & 1;
                }

                m = masses.Rotated(m.Eigensystem().Mixing);
            }

            (Four<double> values, Matrix4<Complex> n) = m.Eigensystem();
            Matrix4<Complex> diagonal = m.Rotated(n), unit = n * n.Conj().Transposed();
            for (int i = 0; i < 16; i++)
            {
                (diagonal[i / 4, i % 4] - (i % 5 == 0 ? values[i / 4] : 0)).Magnitude.Should().BeLessThan(1e-11);
                (unit[i / 4, i % 4] - (i % 5 == 0 ? 1 : 0)).Magnitude.Should().BeLessThan(1e-9);
            }

            ((ReadOnlySpan<double>)values).ToArray().Should().BeInAscendingOrder().And.OnlyContain(x => x >= 0);
        }
    }

    [Fact]
    public void Hierarchical_Yukawa_couplings_keep_their_digits_and_their_order()
    {
        for (int trial = 0; trial < 300; trial++)
        {
            Triple values = new(trial % 4 == 0 ? 0 : 1e-5, 3e-3, 0.9);
            FlavourMatrix m = NearIdentity() * FlavourMatrix.Diagonal(values) * NearIdentity();
            (Triple found, FlavourMatrix right, FlavourMatrix left) = m.SingularValues();
            FlavourMatrix rest = right * m * left.Adjoint - FlavourMatrix.Diagonal(values);
            FlavourMatrix unit = right * right.Adjoint;
            found.First.Should().BeApproximately(values.First, 1e-15);
            for (int i = 0; i < 9; i++)
            {
                rest[i / 3, i % 3].Magnitude.Should().BeLessThan(1e-14);
                (unit[i / 3, i % 3] - (i % 4 == 0 ? 1 : 0)).Magnitude.Should().BeLessThan(1e-12);
            }
        }

        FlavourMatrix NearIdentity() =>
            (FlavourMatrix.Diagonal(new(1, 2, 3)) + FlavourMatrix.Of((_, _) => 0.1 * Next())).SingularValues().Left;
    }

    [Fact]
    public void A_matrix_with_an_empty_row_has_unitary_rotations()
    {
        for (int trial = 0; trial < 300; trial++)
        {
            int empty = trial % 3;
            var m = FlavourMatrix.Of((i, j) => i == empty ? 0 : Math.Pow(50, j - 2) * Next());
            (Triple values, FlavourMatrix right, FlavourMatrix left) = m.SingularValues();
            (right * right.Adjoint - FlavourMatrix.Identity).Size.Should().BeLessThan(1e-12);
            (right * m * left.Adjoint - FlavourMatrix.Diagonal(values)).Size.Should().BeLessThan(1e-12);
        }
    }

    private static double Size(Matrix2<Complex> m) => m.M00.Size + m.M01.Size + m.M10.Size + m.M11.Size;

    private Complex Next() =>
        random.Next(8) == 0 ? Complex.Zero : new(2 * random.NextDouble() - 1, 2 * random.NextDouble() - 1);
}
