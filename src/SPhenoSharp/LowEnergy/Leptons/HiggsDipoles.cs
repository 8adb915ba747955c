using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.LowEnergy;

/// <summary>
/// The Higgs bosons' part of the dipoles between different leptons. Their couplings change flavour by a loop of
/// sparticles that does not fall with their masses, so this part leads where those lie far above m_A (Paradisi,
/// hep-ph/0508054 and hep-ph/0601100; Hisano, Sugiyama, Yamanaka and Yang, arXiv:1005.3648).
/// </summary>
internal static class HiggsDipoles
{
    /// <summary>As <see cref="LoopFamily.PhotonDipole"/>. The diagonal has the Standard Model's h in it.</summary>
    public static ChiralMatrix Of(MassBasis basis, FermionLoops leptons, BarrZee barrZee)
    {
        Triple masses = leptons.Masses;
        ChiralMatrix sum = Charged(
            leptons.ChargedHiggs(MassBasis.ChargedHiggs), basis.ChargedHiggsMass2[MassBasis.ChargedHiggs], masses);
        foreach (int k in BarrZee.Neutral)
        {
            ChiralMatrix couplings = leptons.Higgs(k);
            sum += Neutral(couplings, basis.NeutralHiggsMass2[k], masses)
                + ChiralMatrix.FromLeft(barrZee.BetweenLeptons(leptons, k) * couplings.L);
        }

        return sum;
    }

    /// <summary>The loop of a neutral boson with the charged leptons, which have the charginos' charge.</summary>
    public static ChiralMatrix Neutral(in ChiralMatrix couplings, double mass2, Triple leptons)
    {
        LoopFamily family =
            new(FermionKind.Lepton, InnerFermion.NegativeChargino, [leptons[0], leptons[1], leptons[2]], [mass2], 1);
        for (int at = 0; at < 9; at++)
        {
            (int inner, int outer) = Math.DivRem(at, 3);
            (family.Left(inner, 0)[outer], family.Right(inner, 0)[outer]) = couplings[inner, outer];
        }

        return family.PhotonDipole(leptons);
    }

    /// <summary>The loop of H⁺ with the neutrinos.</summary>
    private static ChiralMatrix Charged(in FlavourMatrix couplings, double mass2, Triple leptons)
    {
        LoopFamily family = new(FermionKind.Lepton, InnerFermion.Neutralino, [0, 0, 0], [mass2], 1);
        for (int at = 0; at < 9; at++)
        {
            (int inner, int outer) = Math.DivRem(at, 3);
            family.Right(inner, 0)[outer] = couplings[outer, inner].Conj;
        }

        return family.PhotonDipole(leptons);
    }
}
