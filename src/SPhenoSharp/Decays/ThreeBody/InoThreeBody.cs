using SPhenoSharp.Model;

namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>
/// The decays of a neutralino, a chargino or the gluino to a lighter one and two fermions, with every gauge boson,
/// Higgs boson and sfermion exchange. Legs: 0 the parent, 1 the daughter, 2 the fermion, 3 the antifermion.
/// </summary>
internal sealed class InoThreeBody(DecayContext context, Ino parent, bool forced)
{
    private readonly Amplitude<FourFermionDiagram> amplitude = context.FourFermions;
    private readonly Vertices v = context.Vertices;

    public void AddTo(ChannelList list)
    {
        double twoBody = list.Width;
        foreach (Ino daughter in Ino.All)
        {
            if (Math.Abs(daughter.Mass(v.Basis)) >= Math.Abs(parent.Mass(v.Basis)))
            {
                continue;
            }

            bool coloured = parent.IsGluino || daughter.IsGluino, charged = parent.IsChargino != daughter.IsChargino;
            foreach (Flavour f in Flavour.All)
            {
                if ((f.IsQuark || !coloured) && (!charged || f.IsUpper == parent.IsChargino))
                {
                    AddChannel(list, daughter, f, charged ? f.Partner : f, twoBody);
                }
            }
        }
    }

    private void AddChannel(ChannelList list, Ino daughter, Flavour f, Flavour anti, double twoBody)
    {
        MassBasis basis = v.Basis;
        double hadronic = PionDecays.Share(basis, parent, daughter);
        (double first, double second) =
            (PionDecays.QuarkMass(basis, f, hadronic), PionDecays.QuarkMass(basis, anti, hadronic));
        if (!amplitude.Start(parent.Mass(basis), daughter.Mass(basis), first, second, forced))
        {
            return;
        }

        AddSfermions(daughter, f, 1);
        AddSfermions(daughter, anti, 2);
        if (!parent.IsGluino && !daughter.IsGluino)
        {
            AddBosons(daughter, f, anti);
        }

        // Three fermions go out, and the parent has two spin states.
        double colour = parent.IsGluino ? 0.5 : daughter.IsGluino ? 4 : f.Colours;
        var channel = new Channel(amplitude.Width(-0.5 * colour, twoBody), daughter.Code, f.Code, -anti.Code);
        list.AddThreeBody(channel, forced ? amplitude.Resonances : [], daughter.IsChargino && !parent.IsChargino);
    }

    /// <summary>The parent emits the fermion in channel 1, and the antifermion in channel 2.</summary>
    private void AddSfermions(Ino daughter, Flavour emitted, int channel)
    {
        // χ̃⁺ goes to an upper fermion and a lower antisfermion, or to a lower antifermion and an upper sfermion.
        bool antisfermion = channel == 1;
        if (parent.IsChargino && emitted.IsUpper != antisfermion)
        {
            return;
        }

        Flavour f = parent.Companion(emitted);
        for (int j = 0; j < f.Sfermions; j++)
        {
            int code = Pdg.Sfermion(f, j);
            double topWidth = parent.IsGluino && code == Pdg.Stop1 ? context.Propagator(Pdg.Top).Width : 0;
            if (amplitude.Admits(channel, antisfermion ? -code : code, topWidth))
            {
                Chiral atParent = v.Sfermion(parent, f, j), atDaughter = v.Sfermion(daughter, f, j);
                amplitude.Add(antisfermion
                    ? FourFermionDiagram.Scalar(channel, atParent.Swapped, atDaughter)
                    : FourFermionDiagram.Scalar(channel, atParent, atDaughter.Swapped));
            }
        }
    }

    private void AddBosons(Ino daughter, Flavour f, Flavour anti)
    {
        foreach (int boson in PairBosons.Between(f, anti))
        {
            if (amplitude.Admits(0, boson, keepIfTooLight: true))
            {
                Chiral pair = PairBosons.Vertex(v, boson, f, anti);
                amplitude.Add(Math.Abs(boson) switch
                {
                    Pdg.W or Pdg.Z =>
                        FourFermionDiagram.Vector(
                            v.Gauge(daughter, parent), pair, v.Basis.SignedMass(boson), amplitude.Plot),
                    Pdg.ChargedHiggs =>
                        FourFermionDiagram.Scalar(0, v.ChargedHiggs(MassBasis.ChargedHiggs, daughter, parent), pair),
                    _ =>
                        FourFermionDiagram.Scalar(0, v.NeutralHiggs(NeutralHiggs.Index(boson), daughter, parent), pair),
                });
            }
        }
    }
}
