using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>
/// t̃ → χ̃⁰ W⁺ b and χ̃⁰ H⁺ b (Porod and Wöhrmann, Phys. Rev. D55 (1997) 2907), t̃ → g̃ W⁺ b, and the crossed decays
/// g̃, χ̃⁰ → t̃* W⁺ b, through the top, the sbottoms and the charginos. Leg 2 is the boson and leg 3 the bottom quark.
/// With mixing, each of these stands for its three generations.
/// </summary>
internal readonly struct StopBottomBoson<T>(DecayContext<T> context, Flavour flavour, int state, Flavour quark)
    where T : unmanaged, INumberBase<T>
{
    private readonly int code = Pdg.Sfermion(flavour, state);
    private readonly double stop = context.Basis.SfermionMass(flavour, state);
    private readonly double bottom = context.Basis.FermionMass[quark];

    private static Flavour Top => Flavour.Top;

    /// <summary>The weight of t̃₁ with b, which count for a broad parent too.</summary>
    private double Always => quark == Flavour.Bottom ? Admixture<T>.LighterStop(context.Basis, flavour, state) : 0;

    /// <summary>Adds a sfermion's decays. All but t̃₁ → χ̃⁰ b count only as far as it is narrow.</summary>
    public static void AddStop(ChannelList list, DecayContext<T> context, Flavour f, int state, double narrow)
    {
        if (Admixture<T>.Mixes(f, Top))
        {
            foreach (Flavour quark in new Block<T>(Flavour.Bottom))
            {
                new StopBottomBoson<T>(context, f, state, quark).AddStop(list, narrow);
            }
        }
    }

    /// <summary>Adds an ino's decays to the stops. All but g̃ → t̃₁ b count only as far as it is narrow.</summary>
    public static void AddIno(ChannelList list, DecayContext<T> context, Ino ino, double narrow, bool forced)
    {
        foreach (Flavour f in new Block<T>(Top))
        {
            foreach (Flavour quark in new Block<T>(Flavour.Bottom))
            {
                for (int state = 0; state < 2 && !ino.IsChargino; state++)
                {
                    new StopBottomBoson<T>(context, f, state, quark).AddIno(list, ino, narrow, forced);
                }
            }
        }
    }

    /// <summary>For a squark that is no stop, W s and W d are mere corrections to its two-body decays.</summary>
    private double Rare(double narrow) =>
        narrow * (quark == Flavour.Bottom ? 1 : Admixture<T>.Stop(context.Basis, flavour, state));

    private void AddStop(ChannelList list, double narrow)
    {
        MassBasis basis = context.Basis;
        double twoBody = context.DirectChannels(code).Width, rare = Rare(narrow), usual = Math.Max(Always, rare);
        var legs = new LineLegs(3, 1, 2);
        foreach (Ino ino in Ino.All)
        {
            double weight = ino.IsChargino ? 0 : ino.IsNeutralino ? usual : rare;
            if (weight > 0 && stop > Math.Abs(ino.Mass(basis)) + basis.WMass + bottom)
            {
                list.Add(weight * ToW(ino, legs, twoBody), ino.Code, Pdg.W, quark.Code);
            }

            if (weight > 0 && ino.IsNeutralino
                && context.FermionLines.Start(stop, ino.Mass(basis), basis.ChargedHiggsMass(), bottom))
            {
                AddHiggs(ino, legs);
                list.Add(weight * context.FermionLines.Width(1, twoBody), ino.Code, Pdg.ChargedHiggs, quark.Code);
            }
        }
    }

    private void AddIno(ChannelList list, Ino ino, double narrow, bool forced)
    {
        Amplitude<VectorEmission<T>> amplitude = context.VectorEmissions;
        double always = ino.IsGluino ? Always : 0, weight = Math.Max(always, Rare(narrow));
        forced &= always == 1;
        if (weight > 0 && amplitude.Start(ino.Mass(context.Basis), stop, context.Basis.WMass, bottom, forced))
        {
            // One half for the spin average; one fermion goes out.
            AddW(ino, new LineLegs(3, 0, 2));
            double width =
                weight * amplitude.Width(-0.5 * (ino.IsGluino ? 0.5 : 3), context.DirectChannels(ino.Code).Width);
            list.AddThreeBody(new Channel(width, -code, Pdg.W, quark.Code), forced ? amplitude.Resonances : [], true);
        }
    }

    /// <summary>
    /// Far above the top's threshold, the diagrams that are left without the resonant ones depend on the gauge. So all
    /// of them count there, less the on-shell widths. That remainder grows as the square of ln(gap / m_t), from soft
    /// and collinear W bosons, and is computed where it can reach half a per cent.
    /// </summary>
    private double ToW(Ino ino, LineLegs legs, double twoBody)
    {
        (Amplitude<VectorEmission<T>> amplitude, Vertices<T> v) = (context.VectorEmissions, context.Vertices);
        MassBasis basis = v.Basis;
        double mass = ino.Mass(basis), top = basis.FermionMass[Top], colour = ino.IsGluino ? 4.0 / 3 : 1, width = 0;
        double toTop = colour * TwoBody.ScalarToFermions(v.Sfermion(ino, flavour, state, Top), stop, mass, top);
        double guess = 5 * LoopFactor * Square(v.G * Math.Log((stop - Math.Abs(mass)) / top)) * toTop;
        double full = toTop > 0 && quark == Flavour.Bottom ? Blend.Step(guess / twoBody, 0.003, 0.005) : 0;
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
        (Amplitude<VectorEmission<T>> amplitude, Vertices<T> v) = (context.VectorEmissions, context.Vertices);
        MassBasis basis = v.Basis;
        ref readonly DalitzPlot plot = ref amplitude.Plot;
        bool crossed = legs.B == 0;
        double stopWidth = crossed && ino.IsGluino && Always > 0 ? Always * context.Propagator(code).Width : 0;
        foreach (Flavour up in new Block<T>(Top))
        {
            int channel = DalitzPlot.Channel(legs.A, legs.K);
            if (up == Top ? amplitude.Admits(channel, Pdg.Top, stopWidth) : amplitude.AdmitsLight(channel, up))
            {
                Chiral<T> gauge = v.WFermions(up, quark).Conj, atIno = v.Sfermion(ino, flavour, state, up).Adjoint;
                amplitude.Add(VectorEmission<T>.AtA(legs, gauge, basis.FermionMass[up], atIno, plot));
            }
        }

        foreach (Flavour down in new Block<T>(quark))
        {
            for (int j = 0; j < 2; j++)
            {
                if (amplitude.Admits(DalitzPlot.Channel(legs.A, legs.B), (crossed ? -1 : 1) * Pdg.Sfermion(down, j)))
                {
                    amplitude.Add(VectorEmission<T>.AtScalar(
                        legs,
                        v.WSfermion(flavour, state, down, j).Conj,
                        basis.SfermionMass(down, j),
                        v.Sfermion(ino, down, j, quark).Adjoint,
                        plot));
                }
            }
        }

        foreach (Ino chargino in ino.IsGluino ? [] : Ino.Charginos)
        {
            // The line runs against the chargino's arrow, which exchanges the chiralities of a current and its sign.
            if (amplitude.Admits(DalitzPlot.Channel(legs.B, legs.K), chargino.Code, keepIfTooLight: true))
            {
                Chiral<T> gauge = v.Gauge(ino, chargino).Swapped.Times(-1.0);
                Chiral<T> atBottom = v.Sfermion(chargino, flavour, state, quark).Adjoint;
                amplitude.Add(VectorEmission<T>.AtB(legs, atBottom, chargino.Mass(basis), gauge, plot));
            }
        }
    }

    private void AddHiggs(Ino neutralino, LineLegs legs)
    {
        (Amplitude<FermionLine<T>> amplitude, Vertices<T> v) = (context.FermionLines, context.Vertices);
        const int Higgs = MassBasis.ChargedHiggs;
        MassBasis basis = v.Basis;
        ref readonly DalitzPlot plot = ref amplitude.Plot;
        foreach (Flavour up in new Block<T>(Top))
        {
            int channel = DalitzPlot.Channel(legs.A, legs.K);
            if (up == Top ? amplitude.Admits(channel, Pdg.Top) : amplitude.AdmitsLight(channel, up))
            {
                Chiral<T> atBottom = v.ChargedHiggsFermion(Higgs, up, quark).Adjoint;
                Chiral<T> atIno = v.Sfermion(neutralino, flavour, state, up).Adjoint;
                amplitude.Add(FermionLine<T>.Fermion(legs, legs.A, atBottom, basis.FermionMass[up], atIno, plot));
            }
        }

        foreach (Flavour down in new Block<T>(quark))
        {
            for (int j = 0; j < 2; j++)
            {
                if (amplitude.Admits(DalitzPlot.Channel(legs.A, legs.B), Pdg.Sfermion(down, j)))
                {
                    T coupling = v.ChargedHiggsSfermion(Higgs, flavour, down)[state, j].Conj;
                    amplitude.Add(new(legs, v.Sfermion(neutralino, down, j, quark).Adjoint.Times(coupling)));
                }
            }
        }

        foreach (Ino chargino in Ino.Charginos)
        {
            if (amplitude.Admits(DalitzPlot.Channel(legs.B, legs.K), chargino.Code))
            {
                Chiral<T> atBottom = v.Sfermion(chargino, flavour, state, quark).Adjoint;
                Chiral<T> atIno = v.ChargedHiggs(Higgs, neutralino, chargino);
                amplitude.Add(FermionLine<T>.Fermion(legs, legs.B, atBottom, chargino.Mass(basis), atIno, plot));
            }
        }
    }
}
