using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Running;

namespace SPhenoSharp.Breaking;

/// <summary>
/// Heavy superfields that give the neutrinos mass (arXiv:1010.6000). Their couplings are given at the model's scale,
/// in the basis in which the charged leptons and the down-type quarks are diagonal at M_EWSB. Their soft terms there
/// are <see cref="SoftTerms.MN2"/> and <see cref="SoftTerms.An"/>; a 15-plet takes those of the first generation.
/// </summary>
public abstract record Seesaw
{
    private protected Seesaw()
    {
    }

    internal abstract SeesawTheory Fields { get; }

    /// <summary>The masses of the heavy generations; zero for those that do not exist.</summary>
    internal abstract Triple HeavyMasses { get; }

    /// <summary>The matrix of couplings; null if it is fitted.</summary>
    internal abstract FlavourMatrix? GivenYukawa { get; }

    /// <summary>The value of one of the theory's new Yukawa terms, counted from 0, for that matrix.</summary>
    internal virtual FlavourMatrix Coupling(int term, in FlavourMatrix yukawa) => yukawa;
}

/// <summary>Seesaw I: three right-handed neutrinos, with W = Y_ij N_i L_j H_u + ½ M_i N_i N_i.</summary>
/// <param name="Masses">Their masses in GeV, each at its own scale.</param>
/// <param name="Yukawa">Y, with the heavy neutrino as its row and the lepton as its column.</param>
public sealed record SeesawI(Triple Masses, FlavourMatrix Yukawa) : Seesaw
{
    internal override SeesawTheory Fields => SeesawTheory.TypeI;

    internal override Triple HeavyMasses => Masses;

    internal override FlavourMatrix? GivenYukawa => Yukawa;
}

/// <summary>
/// Seesaw I with the couplings that give the light masses and <see cref="StandardModelInputs.Pmns"/> at M_EWSB.
/// </summary>
/// <remarks>
/// Y = √(2M) R √m U† / v₂ (Casas and Ibarra, hep-ph/0103065) holds for each row as it is at its heavy neutrino's mass,
/// run on to M_EWSB with the anomalous dimensions of L and H_u.
/// </remarks>
/// <param name="Masses">The heavy masses in GeV, each at its own scale.</param>
/// <param name="LightMasses">The masses of ν₁, ν₂ and ν₃ in GeV.</param>
public sealed record FittedSeesawI(Triple Masses, Triple LightMasses) : Seesaw
{
    /// <summary>
    /// The complex orthogonal matrix R, with the heavy neutrino as its row; the unit matrix unless set.
    /// </summary>
    public FlavourMatrix CasasIbarra { get; init; } = FlavourMatrix.Identity;

    internal override SeesawTheory Fields => SeesawTheory.TypeI;

    internal override Triple HeavyMasses => Masses;

    internal override FlavourMatrix? GivenYukawa => null;

    /// <summary>R = R₂₃ R₁₃ R₁₂ for complex angles in radians, each with its sine above the diagonal.</summary>
    public static FlavourMatrix Orthogonal(Complex angle12, Complex angle23, Complex angle13)
    {
        return Rotation(1, 2, angle23) * Rotation(0, 2, angle13) * Rotation(0, 1, angle12);

        static FlavourMatrix Rotation(int i, int j, Complex angle) => FlavourMatrix.Identity
            .With(i, i, Complex.Cos(angle)).With(j, j, Complex.Cos(angle))
            .With(i, j, Complex.Sin(angle)).With(j, i, -Complex.Sin(angle));
    }
}

/// <summary>
/// Seesaw II with a 15-plet (S, T, Z) of SU(5) and its conjugate:
/// W = Y (L T L / √2 + D S D / √2 + D Z L) + (λ₁ H_d T H_d + λ₂ H_u T̄ H_u) / √2 + M (S S̄ + T T̄ + Z Z̄).
/// </summary>
/// <param name="Mass">M in GeV, at the model's scale.</param>
/// <param name="Yukawa">The symmetric matrix Y.</param>
/// <param name="Lambda1">λ₁.</param>
/// <param name="Lambda2">λ₂.</param>
public sealed record SeesawII(double Mass, FlavourMatrix Yukawa, Complex Lambda1, Complex Lambda2) : Seesaw
{
    internal override SeesawTheory Fields => SeesawTheory.TypeII;

    internal override Triple HeavyMasses => new(Mass, 0, 0);

    internal override FlavourMatrix? GivenYukawa => Yukawa;

    internal override FlavourMatrix Coupling(int term, in FlavourMatrix yukawa) =>
        term < 3 ? yukawa : default(FlavourMatrix).With(0, 0, term == 3 ? Lambda1 : Lambda2);
}

/// <summary>
/// Seesaw III with three 24-plets (G, W, B, X, X̄) of SU(5):
/// W = Y_ij H_u (W_i L_j - √(3/10) B_i L_j + X̄_i D_j) + M_i (½ G_i G_i + ½ W_i W_i + ½ B_i B_i + X_i X̄_i).
/// </summary>
/// <param name="Masses">M in GeV, at the model's scale.</param>
/// <param name="Yukawa">Y, with the 24-plet as its row and the lepton as its column.</param>
public sealed record SeesawIII(Triple Masses, FlavourMatrix Yukawa) : Seesaw
{
    internal override SeesawTheory Fields => SeesawTheory.TypeIII;

    internal override Triple HeavyMasses => Masses;

    internal override FlavourMatrix? GivenYukawa => Yukawa;
}
