using System.Numerics;
using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays;

/// <summary>
/// χ̃⁰ → χ̃⁰ γ, g̃ → χ̃⁰ g and χ̃⁰ → g̃ g at one loop: Haber and Wyler, Nucl. Phys. B323 (1989) 267. The amplitude is
/// A ū σ^μν q_ν γ₅ u / 16π², and each loop comes with its charge conjugate, which has left and right exchanged.
/// </summary>
internal readonly struct RadiativeDecays(Vertices v, Ino parent, Ino daughter)
{
    private readonly double heavy = parent.Mass(v.Basis), light = daughter.Mass(v.Basis);

    public static void Add(ChannelList list, DecayContext context, Ino parent)
    {
        Vertices v = context.Vertices;
        foreach (Ino daughter in Ino.All)
        {
            if (!parent.IsChargino && !daughter.IsChargino
                && Math.Abs(daughter.Mass(v.Basis)) < Math.Abs(parent.Mass(v.Basis)))
            {
                bool coloured = parent.IsGluino || daughter.IsGluino;
                var heavySquarks = HeavySquarks<double>.Of((DecayContext<double>)context, parent, daughter);
                list.Add(
                    new RadiativeDecays(heavySquarks?.Vertices ?? v, parent, daughter).Width(coloured, heavySquarks),
                    daughter.Code,
                    coloured ? Pdg.Gluon : Pdg.Photon);
            }
        }
    }

    private double Width(bool coloured, HeavySquarks<double>? heavySquarks)
    {
        Complex amplitude = 0;
        double dipole = heavySquarks?.Dipole ?? 1, topDipole = heavySquarks?.TopDipole ?? 1;
        foreach (Flavour f in Flavour.All)
        {
            double charge = coloured ? f.IsQuark ? 0.5 * v.G3 : 0 : v.E * f.Colours * f.Charge;
            for (int j = 0; j < 2 && charge != 0; j++)
            {
                amplitude += charge * dipole * ScalarLoop(
                    v.Sfermion(parent, f, j),
                    v.Sfermion(daughter, f, j),
                    v.Basis.FermionMass[f],
                    v.Basis.SfermionMass2[f][j],
                    f == Flavour.Top ? topDipole / dipole : 1);
            }
        }

        foreach (Ino chargino in coloured ? [] : Ino.Charginos)
        {
            double mass = chargino.Mass(v.Basis);
            amplitude += v.E * WLoop(v.Gauge(parent, chargino), v.Gauge(daughter, chargino), mass);
            for (int m = 0; m < 2; m++)
            {
                amplitude += v.E * ScalarLoop(
                    v.ChargedHiggs(m, parent, chargino),
                    v.ChargedHiggs(m, daughter, chargino),
                    mass,
                    v.Basis.ChargedHiggsMass2[m]);
            }
        }

        double energy = (heavy - light) * (heavy + light) / Math.Abs(heavy);
        return (daughter.IsGluino ? 8 : 1) * energy * Square(energy * LoopFactor * amplitude.Magnitude) / (8 * Math.PI);
    }

    /// <summary>
    /// For the vertices φ* χ̄ Γ f of the parent and the daughter, and a fermion of unit charge. The term with the
    /// fermion's mass may get a factor.
    /// </summary>
    private Complex ScalarLoop(Chiral a, Chiral b, double fermion, double scalarSquared, double factor = 1)
    {
        var loop = DipoleIntegrals.Of(heavy * heavy, light * light, fermion * fermion, scalarSquared);
        return (a.R * b.R - a.L * b.L) * (heavy * loop.Parent - light * loop.Daughter)
            + (a.L * b.R - a.R * b.L) * factor * fermion * loop.Fermion;
    }

    /// <summary>
    /// In the gauge without a W-Goldstone-photon vertex, where the Goldstone loop is a plain scalar loop.
    /// </summary>
    private Complex WLoop(Chiral a, Chiral b, double fermion)
    {
        var loop = DipoleIntegrals.Of(heavy * heavy, light * light, fermion * fermion, Square(v.Basis.WMass));
        return 2 * (a.R * b.R - a.L * b.L) * (heavy * (loop.Boson - loop.Parent) - light * (loop.Boson - loop.Daughter))
            + 4 * (a.R * b.L - a.L * b.R) * fermion * loop.Boson;
    }
}
