using SPhenoSharp.Model;

namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>
/// t̃₁ → χ̃⁰ W⁺ b and χ̃⁰ H⁺ b (Porod and Wöhrmann, Phys. Rev. D55 (1997) 2907), and the crossed decay g̃ → t̃₁* W⁺ b,
/// through the top, the sbottoms and the charginos. Leg 2 is the boson and leg 3 the bottom quark.
/// </summary>
internal static class StopBottomBoson
{
    private static Flavour Top => Flavour.Top;

    private static Flavour Bottom => Flavour.Bottom;

    public static void AddStop(ChannelList list, DecayContext context)
    {
        MassBasis basis = context.Basis;
        double twoBody = context.DirectChannels(Pdg.Stop1).Width;
        double stop = basis.SfermionMass(Top, 0), bottom = basis.FermionMass[Bottom];
        var legs = new LineLegs(3, 1, 2);
        foreach (Ino neutralino in Ino.Neutralinos)
        {
            if (context.VectorEmissions.Start(stop, neutralino.Mass(basis), basis.WMass, bottom))
            {
                AddW(context, neutralino, legs);
                list.Add(context.VectorEmissions.Width(1, twoBody), neutralino.Code, Pdg.W, Pdg.Bottom);
            }

            if (context.FermionLines.Start(stop, neutralino.Mass(basis), basis.ChargedHiggsMass(), bottom))
            {
                AddHiggs(context, neutralino, legs);
                list.Add(context.FermionLines.Width(1, twoBody), neutralino.Code, Pdg.ChargedHiggs, Pdg.Bottom);
            }
        }
    }

    public static void AddGluino(ChannelList list, DecayContext context, bool forced)
    {
        MassBasis basis = context.Basis;
        Amplitude<VectorEmission> amplitude = context.VectorEmissions;
        double stop = basis.SfermionMass(Top, 0), bottom = basis.FermionMass[Bottom];
        if (amplitude.Start(basis.GluinoMass, stop, basis.WMass, bottom, forced))
        {
            // One half each for colour and for the spin average; one fermion goes out.
            AddW(context, Ino.Gluino, new LineLegs(3, 0, 2));
            double width = amplitude.Width(-0.25, context.DirectChannels(Pdg.Gluino).Width);
            list.AddThreeBody(
                new Channel(width, -Pdg.Stop1, Pdg.W, Pdg.Bottom), forced ? amplitude.Resonances : [], true);
        }
    }

    private static void AddW(DecayContext context, Ino ino, LineLegs legs)
    {
        (Amplitude<VectorEmission> amplitude, Vertices v) = (context.VectorEmissions, context.Vertices);
        MassBasis basis = v.Basis;
        ref readonly DalitzPlot plot = ref amplitude.Plot;
        double stopWidth = ino.IsGluino ? context.Propagator(Pdg.Stop1).Width : 0;
        if (amplitude.Admits(DalitzPlot.Channel(legs.A, legs.K), Pdg.Top, stopWidth))
        {
            amplitude.Add(
                VectorEmission.AtA(legs, v.WFermion, basis.FermionMass[Top], v.Sfermion(ino, Top, 0).Swapped, plot));
        }

        for (int j = 0; j < 2; j++)
        {
            if (amplitude.Admits(DalitzPlot.Channel(legs.A, legs.B), (ino.IsGluino ? -1 : 1) * Pdg.Sfermion(Bottom, j)))
            {
                amplitude.Add(VectorEmission.AtScalar(
                    legs,
                    v.WSfermion(Top, 0, j),
                    basis.SfermionMass(Bottom, j),
                    v.Sfermion(ino, Bottom, j).Swapped,
                    plot));
            }
        }

        foreach (Ino chargino in ino.IsGluino ? [] : Ino.Charginos)
        {
            // The line runs against the chargino's arrow, which exchanges the chiralities of a current and its sign.
            if (amplitude.Admits(DalitzPlot.Channel(legs.B, legs.K), chargino.Code, keepIfTooLight: true))
            {
                Chiral gauge = v.Gauge(ino, chargino).Swapped.Times(-1);
                amplitude.Add(
                    VectorEmission.AtB(legs, v.Sfermion(chargino, Top, 0).Swapped, chargino.Mass(basis), gauge, plot));
            }
        }
    }

    private static void AddHiggs(DecayContext context, Ino neutralino, LineLegs legs)
    {
        (Amplitude<FermionLine> amplitude, Vertices v) = (context.FermionLines, context.Vertices);
        const int Higgs = MassBasis.ChargedHiggs;
        MassBasis basis = v.Basis;
        ref readonly DalitzPlot plot = ref amplitude.Plot;
        if (amplitude.Admits(DalitzPlot.Channel(legs.A, legs.K), Pdg.Top))
        {
            Chiral atBottom = v.ChargedHiggsFermion(Higgs, Top).Swapped;
            Chiral atNeutralino = v.Sfermion(neutralino, Top, 0).Swapped;
            amplitude.Add(FermionLine.Fermion(legs, legs.A, atBottom, basis.FermionMass[Top], atNeutralino, plot));
        }

        for (int j = 0; j < 2; j++)
        {
            if (amplitude.Admits(DalitzPlot.Channel(legs.A, legs.B), Pdg.Sfermion(Bottom, j)))
            {
                double coupling = v.ChargedHiggsSfermion(Higgs, Top)[0, j];
                amplitude.Add(new FermionLine(legs, v.Sfermion(neutralino, Bottom, j).Swapped.Times(coupling)));
            }
        }

        foreach (Ino chargino in Ino.Charginos)
        {
            if (amplitude.Admits(DalitzPlot.Channel(legs.B, legs.K), chargino.Code))
            {
                Chiral atBottom = v.Sfermion(chargino, Top, 0).Swapped;
                Chiral atNeutralino = v.ChargedHiggs(Higgs, neutralino, chargino);
                amplitude.Add(FermionLine.Fermion(legs, legs.B, atBottom, chargino.Mass(basis), atNeutralino, plot));
            }
        }
    }
}
