using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays;

/// <summary>
/// The decays of a chargino or a neutralino to a nearly degenerate one and a pion, through the W or the Z. Light quark
/// pairs then stand for two or more pions, and get a mass that keeps the sum of both close to the quark-level width.
/// </summary>
internal static class PionDecays
{
    private const double ChargedMass = 0.13957, NeutralMass = 0.13498, DecayConstant = 0.1302, Vud = 0.974;

    /// <summary>
    /// For a vector current and a gap Δ, the pion adds 5π² f² / Δ² of the width into massless quarks, and quarks of
    /// mass m lose 10 m² / Δ² of it. With this m² the two cancel.
    /// </summary>
    private const double ConstituentMassSquared = 0.5 * PiSquared * DecayConstant * DecayConstant;

    /// <summary>
    /// One where the light quarks come out as pions, and zero where they are free; it turns at 1.5 GeV.
    /// </summary>
    public static double Share(MassBasis basis, Ino parent, Ino daughter) => parent.IsGluino || daughter.IsGluino
        ? 0
        : Threshold.Fade(Math.Abs(parent.Mass(basis)) - Math.Abs(daughter.Mass(basis)), 1.25, 1.75);

    /// <summary>The mass of a fermion in a three-body decay that has this <see cref="Share"/>.</summary>
    public static double QuarkMass(MassBasis basis, Flavour f, double share) => share > 0 && f.Code <= 3
        ? Math.Sqrt(Square(basis.FermionMass[f]) + share * ConstituentMassSquared)
        : basis.FermionMass[f];

    /// <summary>The current of the sparticles meets ⟨π| q̄ γ^μ γ₅ q |0⟩ = i f p^μ, with the strength G_F.</summary>
    public static void Add(ChannelList list, DecayContext context, Ino parent)
    {
        Vertices v = context.Vertices;
        foreach (Ino daughter in Ino.Electroweak)
        {
            double share = Share(v.Basis, parent, daughter), heavy = parent.Mass(v.Basis);
            double light = daughter.Mass(v.Basis);
            if (share == 0 || Math.Abs(light) >= Math.Abs(heavy))
            {
                continue;
            }

            bool charged = parent.IsChargino != daughter.IsChargino;
            double strength = 2 * context.Spectrum.StandardModel.FermiConstant * DecayConstant
                * (charged ? Vud / v.G : 1 / v.GZ);
            Chiral vertex = v.Gauge(daughter, parent).Divergence(light, heavy).Times(strength);
            double width = share
                * TwoBody.FermionToFermionScalar(vertex, heavy, light, charged ? ChargedMass : NeutralMass);
            if (charged)
            {
                InoDecays.AddCharged(list, daughter, Pdg.Pion, width);
            }
            else
            {
                list.Add(width, daughter.Code, Pdg.NeutralPion);
            }
        }
    }
}
