using System.Numerics;
using SPhenoSharp.Decays.Higgs;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays;

/// <summary>The decays of the W, the Z and the top quark.</summary>
internal static class StandardModelDecays
{
    /// <summary>
    /// The measured width, shared among the fermion pairs as at tree level with the QCD factor for quarks.
    /// </summary>
    public static void AddVector<T>(ChannelList list, DecayContext<T> context, int boson)
        where T : unmanaged, INumberBase<T>
    {
        StandardModelInputs sm = context.Spectrum.StandardModel;
        MassBasis basis = context.Basis;

        // The effective mixing angle, from the boson masses and the top loop's Δρ.
        double rho = 1 + sm.TopDeltaRho;
        double sin2 = 1 - Square(basis.WMass / basis.ZMass) / rho, qcd = 1 + sm.AlphaS / Math.PI;
        var pairs = new ChannelList();
        foreach (Flavour f in Flavour.All)
        {
            if (boson == Pdg.Z)
            {
                AddPair(Chiral<T>.Of(f.Isospin - f.Charge * sin2, -f.Charge * sin2), f, f);
            }
            else if (f.IsUpper)
            {
                foreach (Flavour lower in new Block<T>(f.Partner))
                {
                    AddPair(new(context.Vertices.Parameters.Link<T>(f, lower), T.Zero), f, lower);
                }
            }
        }

        foreach (Channel pair in pairs.Items)
        {
            list.Add(pair with { Width = (boson == Pdg.Z ? sm.ZWidth : sm.WWidth) * pair.Width / pairs.Width });
        }

        void AddPair(Chiral<T> vertex, Flavour f, Flavour anti)
        {
            double width = TwoBody.VectorToFermions(
                vertex, basis.SignedMass(boson), basis.FermionMass[f], basis.FermionMass[anti]);
            pairs.Add(f.IsQuark ? 3 * qcd * width : width, f.Code, -anti.Code);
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
    /// First W⁺ or H⁺ and a quark, W⁺ b before all, with their one-loop QCD corrections. Then the squarks with a
    /// neutralino or the gluino.
    /// </summary>
    public static void AddTop<T>(ChannelList list, DecayContext<T> context)
        where T : unmanaged, INumberBase<T>
    {
        MassBasis basis = context.Basis;
        double top = basis.FermionMass[Flavour.Top], higgs = basis.ChargedHiggsMass();
        var masses = new RunningMasses<T>(context, top);
        for (int i = 0; i < Block<T>.Size; i++)
        {
            var down = new Flavour(FermionKind.Down, 2 - i);
            T link = context.Vertices.Parameters.Link<T>(Flavour.Top, down);
            Chiral<T> gauge = new(Sqrt2 * basis.WMass / masses.Vev * link, T.Zero);
            double quark = basis.FermionMass[down];
            double toW = TwoBody.FermionToFermionVector(gauge, top, quark, basis.WMass);
            if (toW > 0)
            {
                list.Add(toW * QcdCorrections.TopToW(masses.AlphaS, Square(basis.WMass / top)), down.Code, Pdg.W);
            }

            if (higgs + quark < top)
            {
                Chiral<T> vertex = masses.ChargedHiggsVertex(Flavour.Top, down).Times(link);
                double toHiggs = TwoBody.FermionToFermionScalar(vertex, top, quark, higgs);
                double qcd = QcdCorrections.TopToHiggs(masses.AlphaS, Square(higgs / top));
                list.Add(toHiggs * qcd, down.Code, Pdg.ChargedHiggs);
            }
        }

        foreach (Ino ino in Ino.All)
        {
            foreach (Flavour f in new Block<T>(Flavour.Top))
            {
                for (int j = 0; j < 2 && !ino.IsChargino; j++)
                {
                    Chiral<T> vertex = context.Vertices.Sfermion(ino, f, j, Flavour.Top);
                    double width = TwoBody.FermionToFermionScalar(
                        vertex, top, ino.Mass(basis), basis.SfermionMass(f, j));
                    list.Add(ino.IsGluino ? 4.0 / 3 * width : width, Pdg.Sfermion(f, j), ino.Code);
                }
            }
        }
    }
}
