using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>
/// t̃ → χ̃⁰ W⁺ b and χ̃⁰ H⁺ b (Porod and Wöhrmann, Phys. Rev. D55 (1997) 2907), t̃ → g̃ W⁺ b, and the crossed decays
/// g̃, χ̃⁰ → t̃* W⁺ b, through the top, the sbottoms and the charginos. Leg 2 is the boson and leg 3 the bottom quark.
/// </summary>
internal readonly struct StopBottomBoson(DecayContext context, int state)
{
    private readonly int code = Pdg.Sfermion(Top, state);

    private static Flavour Top => Flavour.Top;

    private static Flavour Bottom => Flavour.Bottom;

    /// <summary>Adds the stop's decays. All but t̃₁ → χ̃⁰ count only as far as the stop is narrow.</summary>
    public void AddStop(ChannelList list, double narrow)
    {
        MassBasis basis = context.Basis;
        double twoBody = context.DirectChannels(code).Width;
        double stop = basis.SfermionMass(Top, state), bottom = basis.FermionMass[Bottom];
        var legs = new LineLegs(3, 1, 2);
        foreach (Ino ino in Ino.All)
        {
            double weight = ino.IsChargino ? 0 : ino.IsNeutralino && state == 0 ? 1 : narrow;
            if (weight > 0 && stop > Math.Abs(ino.Mass(basis)) + basis.WMass + bottom)
            {
                list.Add(weight * ToW(ino, legs, twoBody), ino.Code, Pdg.W, Pdg.Bottom);
            }

            if (weight > 0 && ino.IsNeutralino
                && context.FermionLines.Start(stop, ino.Mass(basis), basis.ChargedHiggsMass(), bottom))
            {
                AddHiggs(ino, legs);
                list.Add(weight * context.FermionLines.Width(1, twoBody), ino.Code, Pdg.ChargedHiggs, Pdg.Bottom);
            }
        }
    }

    /// <summary>Adds an ino's decay to the stop. All but g̃ → t̃₁ count only as far as the ino is narrow.</summary>
    public void AddIno(ChannelList list, Ino ino, double narrow, bool forced)
    {
        MassBasis basis = context.Basis;
        bool always = ino.IsGluino && state == 0;
        double stop = basis.SfermionMass(Top, state), bottom = basis.FermionMass[Bottom];
        forced &= always;
        if ((always || narrow > 0) && context.VectorEmissions.Start(ino.Mass(basis), stop, basis.WMass, bottom, forced))
        {
            // One half for the spin average; one fermion goes out.
            Amplitude<VectorEmission> amplitude = context.VectorEmissions;
            AddW(ino, new LineLegs(3, 0, 2));
            double width = (always ? 1 : narrow)
                * amplitude.Width(-0.5 * (ino.IsGluino ? 0.5 : 3), context.DirectChannels(ino.Code).Width);
            list.AddThreeBody(new Channel(width, -code, Pdg.W, Pdg.Bottom), forced ? amplitude.Resonances : [], true);
        }
    }

    /// <summary>
    /// Far above the top's threshold, the diagrams that are left without the resonant ones depend on the gauge. So all
    /// of them count there, less the on-shell widths. That remainder grows as the square of ln(gap / m_t), from soft
    /// and collinear W bosons, and is computed where it can reach half a per cent.
    /// </summary>
    private double ToW(Ino ino, LineLegs legs, double twoBody)
    {
        (Amplitude<VectorEmission> amplitude, MassBasis basis) = (context.VectorEmissions, context.Basis);
        double stop = basis.SfermionMass(Top, state), mass = ino.Mass(basis), top = basis.FermionMass[Top];
        double colour = ino.IsGluino ? 4.0 / 3 : 1, bottom = basis.FermionMass[Bottom], width = 0;
        double toTop = colour * TwoBody.ScalarToFermions(context.Vertices.Sfermion(ino, Top, state), stop, mass, top);
        double guess = 5 * LoopFactor * Square(context.Vertices.G * Math.Log((stop - Math.Abs(mass)) / top)) * toTop;
        double full = toTop > 0 ? Blend.Step(guess / twoBody, 0.003, 0.005) : 0;
        if (full < 1 && amplitude.Start(stop, mass, basis.WMass, bottom))
        {
            AddW(ino, legs);
            width += (1 - full) * amplitude.Width(colour, twoBody);
        }

        if (full > 0 && amplitude.Start(stop, mass, basis.WMass, bottom, forceThreeBody: true))
        {
            AddW(ino, legs);
            width += full * amplitude.BesideResonances(colour, twoBody);
        }

        return width;
    }

    private void AddW(Ino ino, LineLegs legs)
    {
        (Amplitude<VectorEmission> amplitude, Vertices v) = (context.VectorEmissions, context.Vertices);
        MassBasis basis = v.Basis;
        ref readonly DalitzPlot plot = ref amplitude.Plot;
        bool crossed = legs.B == 0;
        double stopWidth = crossed && ino.IsGluino && state == 0 ? context.Propagator(code).Width : 0;
        if (amplitude.Admits(DalitzPlot.Channel(legs.A, legs.K), Pdg.Top, stopWidth))
        {
            Chiral atIno = v.Sfermion(ino, Top, state).Swapped;
            amplitude.Add(VectorEmission.AtA(legs, v.WFermion, basis.FermionMass[Top], atIno, plot));
        }

        for (int j = 0; j < 2; j++)
        {
            if (amplitude.Admits(DalitzPlot.Channel(legs.A, legs.B), (crossed ? -1 : 1) * Pdg.Sfermion(Bottom, j)))
            {
                amplitude.Add(VectorEmission.AtScalar(
                    legs,
                    v.WSfermion(Top, state, j),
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
                Chiral atBottom = v.Sfermion(chargino, Top, state).Swapped;
                amplitude.Add(VectorEmission.AtB(legs, atBottom, chargino.Mass(basis), gauge, plot));
            }
        }
    }

    private void AddHiggs(Ino neutralino, LineLegs legs)
    {
        (Amplitude<FermionLine> amplitude, Vertices v) = (context.FermionLines, context.Vertices);
        const int Higgs = MassBasis.ChargedHiggs;
        MassBasis basis = v.Basis;
        ref readonly DalitzPlot plot = ref amplitude.Plot;
        if (amplitude.Admits(DalitzPlot.Channel(legs.A, legs.K), Pdg.Top))
        {
            Chiral atBottom = v.ChargedHiggsFermion(Higgs, Top).Swapped;
            Chiral atNeutralino = v.Sfermion(neutralino, Top, state).Swapped;
            amplitude.Add(FermionLine.Fermion(legs, legs.A, atBottom, basis.FermionMass[Top], atNeutralino, plot));
        }

        for (int j = 0; j < 2; j++)
        {
            if (amplitude.Admits(DalitzPlot.Channel(legs.A, legs.B), Pdg.Sfermion(Bottom, j)))
            {
                double coupling = v.ChargedHiggsSfermion(Higgs, Top)[state, j];
                amplitude.Add(new FermionLine(legs, v.Sfermion(neutralino, Bottom, j).Swapped.Times(coupling)));
            }
        }

        foreach (Ino chargino in Ino.Charginos)
        {
            if (amplitude.Admits(DalitzPlot.Channel(legs.B, legs.K), chargino.Code))
            {
                Chiral atBottom = v.Sfermion(chargino, Top, state).Swapped;
                Chiral atNeutralino = v.ChargedHiggs(Higgs, neutralino, chargino);
                amplitude.Add(FermionLine.Fermion(legs, legs.B, atBottom, chargino.Mass(basis), atNeutralino, plot));
            }
        }
    }
}
