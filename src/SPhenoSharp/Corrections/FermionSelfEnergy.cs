using SPhenoSharp.Loops;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// The one-loop self-energy matrix of up to four fermions, as a list of generic diagrams (Pierce, Bagger, Matchev and
/// Zhang, hep-ph/9606211, eqs. D.25 to D.39). In each, the external fermion ψ_j turns into the loop's fermion F
/// through F̄ Γ_j ψ_j. The list is built once and then evaluated at any momentum.
/// </summary>
internal sealed class FermionSelfEnergy
{
    private readonly Diagram[] diagrams = new Diagram[48];
    private int count, size;

    public void Start(int fermions) => (count, size) = (0, fermions);

    /// <summary>A fermion of signed mass <paramref name="mass"/> and a scalar.</summary>
    public void AddScalar(double weight, in Four<Chiral> couplings, double mass, LoopMass fermion, LoopMass scalar) =>
        diagrams[count++] = new Diagram(couplings, 0.5 * weight, weight * mass, fermion, scalar);

    /// <summary>A fermion of signed mass <paramref name="mass"/> and a gauge boson.</summary>
    public void AddVector(double weight, in Four<Chiral> couplings, double mass, LoopMass fermion, LoopMass vector) =>
        diagrams[count++] = new Diagram(couplings, weight, -4 * weight * mass, fermion, vector);

    /// <summary>The mass matrix M - Σ_S - Σ_R M - M Σ_L of two Dirac fermions.</summary>
    public Matrix2 DiracMatrix(double p2, in Matrix2 tree)
    {
        Matrix2 left = default, right = default, flip = default;
        foreach (ref readonly Diagram diagram in diagrams.AsSpan(0, count))
        {
            (double b0, double b1) = PassarinoVeltman.B0AndB1(p2, diagram.Fermion, diagram.Boson);
            Chiral a = diagram.Couplings[0], b = diagram.Couplings[1];
            left += diagram.Kinetic * b1 * Matrix2.Symmetric(a.L * a.L, a.L * b.L, b.L * b.L);
            right += diagram.Kinetic * b1 * Matrix2.Symmetric(a.R * a.R, a.R * b.R, b.R * b.R);
            flip += diagram.Flip * b0 * new Matrix2(a.R * a.L, a.R * b.L, b.R * a.L, b.R * b.L);
        }

        return tree - LoopFactor * (flip + right * tree + tree * left);
    }

    /// <summary>
    /// The symmetrised mass matrix of Majorana fermions. A loop of Dirac fermions needs weight 2, for its two
    /// directions. The counterterm is added to the result.
    /// </summary>
    public Matrix4 MajoranaMatrix(double p2, in Matrix4 tree, in Matrix4 counterterm = default)
    {
        Matrix4 kinetic = default, flip = default;
        foreach (ref readonly Diagram diagram in diagrams.AsSpan(0, count))
        {
            (double b0, double b1) = PassarinoVeltman.B0AndB1(p2, diagram.Fermion, diagram.Boson);
            double k = diagram.Kinetic * b1, f = diagram.Flip * b0;
            for (int i = 0; i < size; i++)
            {
                Chiral a = diagram.Couplings[i];
                for (int j = 0; j <= i; j++)
                {
                    Chiral b = diagram.Couplings[j];
                    kinetic[i, j] += k * (a.L * b.L + a.R * b.R);
                    flip[i, j] += f * (a.R * b.L + a.L * b.R);
                }
            }
        }

        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j < i; j++)
            {
                kinetic[j, i] = kinetic[i, j];
            }
        }

        Matrix4 product = kinetic * tree, result = default;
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
        in Four<Chiral> couplings, double kinetic, double flip, LoopMass fermion, LoopMass boson)
    {
        public readonly Four<Chiral> Couplings = couplings;
        public readonly double Kinetic = kinetic, Flip = flip;
        public readonly LoopMass Fermion = fermion, Boson = boson;
    }
}
