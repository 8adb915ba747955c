using SPhenoSharp.Decays.Higgs;
using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays;

/// <summary>The decays of the W, the Z and the top quark.</summary>
internal static class StandardModelDecays
{
    /// <summary>
    /// The measured width, shared among the fermion pairs as at tree level with the QCD factor for quarks.
    /// </summary>
    public static void AddVector(ChannelList list, DecayContext context, int boson)
    {
        StandardModelInputs sm = context.Spectrum.StandardModel;
        MassBasis basis = context.Basis;

        // The effective mixing angle, from the boson masses and the top loop's Δρ.
        double rho = 1 + 3 * sm.FermiConstant * Square(sm.TopMass) / (8 * Sqrt2 * PiSquared);
        double sin2 = 1 - Square(basis.WMass / basis.ZMass) / rho, qcd = 1 + sm.AlphaS / Math.PI;
        var pairs = new ChannelList();
        foreach (Flavour f in Flavour.All)
        {
            if (boson == Pdg.Z || f.IsUpper)
            {
                Flavour anti = boson == Pdg.Z ? f : f.Partner;
                Chiral vertex = boson == Pdg.Z ? new(f.Isospin - f.Charge * sin2, -f.Charge * sin2) : new(1, 0);
                double width = TwoBody.VectorToFermions(
                    vertex, basis.SignedMass(boson), basis.FermionMass[f], basis.FermionMass[anti]);
                pairs.Add(f.IsQuark ? 3 * qcd * width : width, f.Code, -anti.Code);
            }
        }

        foreach (Channel pair in pairs.Items)
        {
            list.Add(pair with { Width = (boson == Pdg.Z ? sm.ZWidth : sm.WWidth) * pair.Width / pairs.Width });
        }
    }

    /// <summary>m Γ(t → W b) for an off-shell mass, over its value on shell.</summary>
    public static double TopGrowth(MassBasis basis, double mass)
    {
        return Width(mass) / Width(basis.FermionMass[Flavour.Top]);

        double Width(double top) =>
            top * TwoBody.FermionToFermionVector(
                new Chiral(1, 0), top, basis.FermionMass[Flavour.Bottom], basis.WMass);
    }

    /// <summary>
    /// First W⁺ b and H⁺ b with their one-loop QCD corrections, then the stops with a neutralino or the gluino.
    /// </summary>
    public static void AddTop(ChannelList list, DecayContext context)
    {
        MassBasis basis = context.Basis;
        double top = basis.FermionMass[Flavour.Top], bottom = basis.FermionMass[Flavour.Bottom];
        double higgs = basis.ChargedHiggsMass();
        var masses = new RunningMasses(context, top);
        Chiral gauge = new(Sqrt2 * basis.WMass / masses.Vev, 0);
        double toW = TwoBody.FermionToFermionVector(gauge, top, bottom, basis.WMass);
        if (toW > 0)
        {
            list.Add(toW * QcdCorrections.TopToW(masses.AlphaS, Square(basis.WMass / top)), Pdg.Bottom, Pdg.W);
        }

        if (higgs + bottom < top)
        {
            Chiral vertex = masses.ChargedHiggsVertex(Flavour.Top, Flavour.Bottom);
            double toHiggs = TwoBody.FermionToFermionScalar(vertex, top, bottom, higgs);
            list.Add(
                toHiggs * QcdCorrections.TopToHiggs(masses.AlphaS, Square(higgs / top)), Pdg.Bottom, Pdg.ChargedHiggs);
        }

        foreach (Ino ino in Ino.All)
        {
            for (int j = 0; j < 2 && !ino.IsChargino; j++)
            {
                double width = TwoBody.FermionToFermionScalar(
                    context.Vertices.Sfermion(ino, Flavour.Top, j),
                    top,
                    ino.Mass(basis),
                    basis.SfermionMass(Flavour.Top, j));
                list.Add(ino.IsGluino ? 4.0 / 3 * width : width, Pdg.Sfermion(Flavour.Top, j), ino.Code);
            }
        }
    }
}
