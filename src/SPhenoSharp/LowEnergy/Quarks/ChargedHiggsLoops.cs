using System.Numerics;
using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.LowEnergy;

/// <summary>
/// The loops of H⁺ with u, c and t on a down-type quark, matched at the mass of H⁺. Its couplings have the sparticles'
/// corrections that grow with tan β (Degrassi, Gambino and Giudice, hep-ph/0009337).
/// </summary>
internal sealed class ChargedHiggsLoops
{
    private readonly Vertices<Complex> v;
    private readonly FlavourMatrix ckm;
    private readonly LoopFamily goldstone;

    public ChargedHiggsLoops(FlavourPoint point, StrongRunning strong)
    {
        (v, ckm) = (point.WithCkm, point.Ckm);
        double mass2 = v.Basis.ChargedHiggsMass2[MassBasis.ChargedHiggs];
        Scale = Math.Max(Math.Sqrt(mass2), StrongRunning.TopScale);
        FermionLoops up = point.Loops(FermionKind.Up), down = point.Loops(FermionKind.Down);

        // The couplings are brought to the vev of G_F, and those of the up-type quarks to this scale.
        double vev = v.Parameters.Vev * Math.Sqrt(Sqrt2 * point.Spectrum.StandardModel.FermiConstant);
        double running = strong.TopMass(Scale) / up.Masses[2];
        double[] masses = [running * up.Masses[0], running * up.Masses[1], running * up.Masses[2]];
        Family = Of(MassBasis.ChargedHiggs, mass2);
        goldstone = Of(MassBasis.ChargedGoldstone, Square(HadronicInputs.WMass));

        LoopFamily Of(int m, double squared)
        {
            LoopFamily family = new(FermionKind.Down, InnerFermion.UpQuark, masses, [squared], Scale);
            FlavourMatrix left = up.ChargedHiggs(m) * ckm, right = ckm * down.ChargedHiggs(m).Adjoint;
            for (int at = 0; at < 9; at++)
            {
                (int i, int g) = Math.DivRem(at, 3);
                (family.Left(i, 0)[g], family.Right(i, 0)[g]) = (vev * running * left[i, g], vev * right[i, g]);
            }

            return family;
        }
    }

    /// <summary>The matching scale in GeV.</summary>
    public double Scale { get; }

    /// <summary>Its right-handed couplings go with the masses of the down-type <see cref="FermionLoops"/>.</summary>
    public LoopFamily Family { get; }

    /// <inheritdoc cref="FermionLoops.Z"/>
    public ChiralMatrix Z()
    {
        Chiral<Complex> top = v.ZFermion(Flavour.Top), none = default;
        return Family.Vector(
            v.ZFermion(Flavour.Bottom), [top, none, none, none, top, none, none, none, top], [-v.ZChargedHiggs]);
    }

    /// <summary>The boxes of H⁺ with H⁺, G⁺ and W⁺ (Buras et al., hep-ph/0107048).</summary>
    public MixingCoefficients Mixing(int to, int from)
    {
        BoxLine higgs = new(Family, Family, to, from);
        FourFermion scalars =
            Box.Of(higgs, higgs).Direct + 2 * Box.Of(higgs, new(goldstone, goldstone, to, from)).Direct;
        LoopMass w = goldstone.Scalars[0], h = Family.Scalars[0];
        Complex vector = 0, mixed = 0;
        for (int at = 0; at < 9; at++)
        {
            (int i, int j) = Math.DivRem(at, 3);
            (LoopMass first, LoopMass second) = (Family.Fermions[i], Family.Fermions[j]);
            Complex link = ckm[i, to].Conj * ckm[j, from];
            double d0 = ZeroMomentum.D0(first, second, w, h);
            vector += Family.Masses[i] * Family.Masses[j] * d0 * link
                * Family.Left(i, 0)[from] * Family.Left(j, 0)[to].Conj;
            mixed += (first.Squared * d0 + ZeroMomentum.C0(second, w, h)) * link
                * Family.Right(i, 0)[from] * Family.Right(j, 0)[to].Conj;
        }

        double factor = -0.5 * LoopFactor * v.G * v.G;
        return MixingCoefficients.Of(scalars, 0, 1) + new MixingCoefficients(factor * vector, 0, 0, factor * mixed, 0);
    }

    /// <summary>
    /// The terms in tan² β of the box with a W and of the neutral Higgs penguins (Logan and Nierste, hep-ph/0004139),
    /// for a charged lepton with this coupling to H⁺.
    /// </summary>
    public FourFermion Scalars(int to, int from, Complex lepton)
    {
        // m_t² ln r / (r - 1), with r = m_H² / m_t², is the three-point function that has one massless line.
        double top2 = Family.Fermions[2].Squared;
        double loop = top2 * ZeroMomentum.C0(Family.Fermions[2], Family.Scalars[0], LoopMass.FromSquare(0, Scale));
        double factor = 0.5 * LoopFactor * Square(v.G / HadronicInputs.WMass) * loop;
        return new()
        {
            ScalarRL = factor * ckm[2, to].Conj * Family.Right(2, 0)[from] * lepton,
            ScalarLR = factor * ckm[2, from] * (Family.Right(2, 0)[to] * lepton).Conj,
        };
    }
}
