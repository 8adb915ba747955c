using System.Numerics;
using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// The one-loop self-energy matrix of up to four fermions, as a list of generic diagrams (Pierce, Bagger, Matchev and
/// Zhang, hep-ph/9606211, eqs. D.25 to D.39). In each, the external fermion ψ_j turns into the loop's fermion F
/// through F̄ Γ_j ψ_j. The list is built once and then evaluated at any momentum.
/// </summary>
internal sealed class FermionSelfEnergy<T>
    where T : unmanaged, INumberBase<T>
{
    private readonly Diagram[] diagrams = new Diagram[27 + 21 * Block<T>.Size];
    private int count, size;

    public void Start(int fermions) => (count, size) = (0, fermions);

    /// <summary>A fermion of signed mass <paramref name="mass"/> and a scalar.</summary>
    public void AddScalar(
        double weight, in Four<Chiral<T>> couplings, double mass, LoopMass fermion, LoopMass scalar) =>
        diagrams[count++] = new Diagram(couplings, 0.5 * weight, weight * mass, fermion, scalar);

    /// <summary>A fermion of signed mass <paramref name="mass"/> and a gauge boson.</summary>
    public void AddVector(
        double weight, in Four<Chiral<T>> couplings, double mass, LoopMass fermion, LoopMass vector) =>
        diagrams[count++] = new Diagram(couplings, weight, -4 * weight * mass, fermion, vector);

    /// <summary>The mass matrix M - Σ_S - Σ_R M - M Σ_L of two Dirac fermions.</summary>
    public Matrix2<T> DiracMatrix(double p2, in Matrix2<T> tree)
    {
        Matrix2<T> left = default, right = default, flip = default;
        foreach (ref readonly Diagram diagram in diagrams.AsSpan(0, count))
        {
            (double b0, double b1) = PassarinoVeltman.B0AndB1(p2, diagram.Fermion, diagram.Boson);
            Chiral<T> a = diagram.Couplings[0], b = diagram.Couplings[1];
            left += diagram.Kinetic * b1 * Matrix2<T>.Hermitian(a.L.Norm, a.L.Conj * b.L, b.L.Norm);
            right += diagram.Kinetic * b1 * Matrix2<T>.Hermitian(a.R.Norm, a.R.Conj * b.R, b.R.Norm);
            flip += diagram.Flip * b0 * new Matrix2<T>(
                a.R.Conj * a.L, a.R.Conj * b.L, b.R.Conj * a.L, b.R.Conj * b.L);
        }

        return tree - LoopFactor * (flip + right * tree + tree * left);
    }

    /// <summary>
    /// The symmetrised mass matrix of Majorana fermions. A loop of Dirac fermions needs weight 2, for its two
    /// directions. The counterterm is added to the result.
    /// </summary>
    public Matrix4<T> MajoranaMatrix(double p2, in Matrix4<T> tree, in Matrix4<T> counterterm = default)
    {
        Matrix4<T> kinetic = default, flip = default;
        foreach (ref readonly Diagram diagram in diagrams.AsSpan(0, count))
        {
            (double b0, double b1) = PassarinoVeltman.B0AndB1(p2, diagram.Fermion, diagram.Boson);
            double k = diagram.Kinetic * b1, f = diagram.Flip * b0;
            for (int i = 0; i < size; i++)
            {
                Chiral<T> a = diagram.Couplings[i];
                for (int j = 0; j <= i; j++)
                {
                    Chiral<T> b = diagram.Couplings[j];
                    kinetic[i, j] += k * (a.L.Conj * b.L + a.R * b.R.Conj);
                    flip[i, j] += f * (a.R.Conj * b.L + a.L * b.R.Conj);
                }
            }
        }

        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j < i; j++)
            {
                kinetic[j, i] = kinetic[i, j].Conj;
            }
        }

        Matrix4<T> product = tree * kinetic, result = default;
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                result[i, j] = result[j, i] = tree[i, j] + counterterm[i, j]
                    - 0.5 * LoopFactor * (flip[i, j] + product[i, j] + product[j, i]);
            }
        }

        return result;
    }

    /// <summary>Kinetic multiplies B1 in Σ_L and Σ_R, and Flip multiplies B0 in Σ_S.</summary>
    private readonly struct Diagram(
        in Four<Chiral<T>> couplings, double kinetic, double flip, LoopMass fermion, LoopMass boson)
    {
        public readonly Four<Chiral<T>> Couplings = couplings;
        public readonly double Kinetic = kinetic, Flip = flip;
        public readonly LoopMass Fermion = fermion, Boson = boson;
    }
}
