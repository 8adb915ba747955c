using SPhenoSharp.Decays.Hadrons;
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

    /// <summary>The resummation for the present daughter, if it has one.</summary>
    private HeavySquarks? heavySquarks;

    public void AddTo(ChannelList list)
    {
        double twoBody = list.Width;
        foreach (Ino daughter in Ino.All)
        {
            if (Math.Abs(daughter.Mass(v.Basis)) >= Math.Abs(parent.Mass(v.Basis)))
            {
                continue;
            }

            heavySquarks = HeavySquarks.Of(context, parent, daughter);
            bool coloured = parent.IsGluino || daughter.IsGluino, charged = parent.IsChargino != daughter.IsChargino;
            foreach (Flavour f in Flavour.All)
            {
                if ((f.IsQuark || !coloured) && (!charged || f.IsUpper == parent.IsChargino))
                {
                    AddChannel(list, daughter, f, charged ? f.Partner : f, twoBody);
                }
            }
        }

        if (parent.IsGluino)
        {
            SmallGap.CheckGluino(context, list.Width);
        }
    }

    private void AddChannel(ChannelList list, Ino daughter, Flavour f, Flavour anti, double twoBody)
    {
        MassBasis basis = v.Basis;
        double hadronic = f.IsQuark ? SmallGap.HadronShare(basis, parent, daughter) : 0;
        double continuum =
            hadronic > 0 ? new InoToHadrons(list, context, parent, daughter, hadronic).Continuum(f, anti, twoBody) : 0;
        var channel = new Channel(continuum, daughter.Code, f.Code, -anti.Code);
        bool withConjugate = daughter.IsChargino && !parent.IsChargino;
        (double first, double second) = (basis.FermionMass[f], basis.FermionMass[anti]);
        if (hadronic == 1 || !amplitude.Start(parent.Mass(basis), daughter.Mass(basis), first, second, forced))
        {
            list.AddThreeBody(channel, [], withConjugate);
            return;
        }

        (Matrix2 First, Matrix2 Second) contact = (AddSfermions(daughter, f, 1), AddSfermions(daughter, anti, 2));
        if (heavySquarks is not null)
        {
            contact = heavySquarks.Change(parent.IsGluino ? daughter : parent, f, anti, contact.First, contact.Second);
            AddContact(1, heavySquarks.Lightest, contact.First);
            AddContact(2, heavySquarks.Lightest, contact.Second);
        }
        else if (!parent.IsGluino && !daughter.IsGluino)
        {
            AddBosons(daughter, f, anti);
        }

        // Three fermions go out, and the parent has two spin states.
        double colour = parent.IsGluino ? 0.5 : daughter.IsGluino ? 4 : f.Colours;
        channel = channel with { Width = continuum + amplitude.Width(-0.5 * colour * (1 - hadronic), twoBody) };
        list.AddThreeBody(channel, forced ? amplitude.Resonances : [], withConjugate);
    }

    /// <summary>The parent emits the fermion in channel 1, and the antifermion in channel 2.</summary>
    /// <returns>The contact term that the diagrams tend to for heavy sfermions.</returns>
    private Matrix2 AddSfermions(Ino daughter, Flavour emitted, int channel)
    {
        // χ̃⁺ goes to an upper fermion and a lower antisfermion, or to a lower antifermion and an upper sfermion.
        bool antisfermion = channel == 1;
        if (parent.IsChargino && emitted.IsUpper != antisfermion)
        {
            return default;
        }

        Flavour f = parent.Companion(emitted);
        Vertices vertices = heavySquarks?.Vertices ?? v;
        Matrix2 contact = default;
        for (int j = 0; j < f.Sfermions; j++)
        {
            int code = Pdg.Sfermion(f, j);
            double topWidth = parent.IsGluino && code == Pdg.Stop1 ? context.Propagator(Pdg.Top).Width : 0;
            if (amplitude.Admits(channel, antisfermion ? -code : code, topWidth))
            {
                Chiral a = vertices.Sfermion(parent, f, j), b = vertices.Sfermion(daughter, f, j);
                (a, b) = antisfermion ? (a.Swapped, b) : (a, b.Swapped);
                amplitude.Add(FourFermionDiagram.Scalar(channel, a, b));
                contact += 1 / v.Basis.SfermionMass2[f][j] * new Matrix2(a.L * b.L, a.L * b.R, a.R * b.L, a.R * b.R);
            }
        }

        return contact;
    }

    /// <summary>Adds a contact term, as the exchange of a squark that is far heavier than the parent.</summary>
    private void AddContact(int channel, int squark, in Matrix2 contact)
    {
        double mass2 = Math.Pow(v.Basis.SignedMass(squark), 2);
        for (int row = 0; row < 2 && amplitude.Admits(channel, squark); row++)
        {
            amplitude.Add(FourFermionDiagram.Scalar(
                channel, new Chiral(1 - row, row), new Chiral(contact[row, 0], contact[row, 1]).Times(mass2)));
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
                            v.Gauge(daughter, parent),
                            pair.Times(SmallGap.FermiFactor(context, boson, SmallGap.Gap(v.Basis, parent, daughter))),
                            v.Basis.SignedMass(boson),
                            amplitude.Plot),
                    Pdg.ChargedHiggs =>
                        FourFermionDiagram.Scalar(0, v.ChargedHiggs(MassBasis.ChargedHiggs, daughter, parent), pair),
                    _ =>
                        FourFermionDiagram.Scalar(0, v.NeutralHiggs(NeutralHiggs.Index(boson), daughter, parent), pair),
                });
            }
        }
    }
}
