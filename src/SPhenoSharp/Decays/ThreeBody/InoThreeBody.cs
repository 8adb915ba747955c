using System.Numerics;
using SPhenoSharp.Decays.Hadrons;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>
/// The decays of a neutralino, a chargino or the gluino to a lighter one and two fermions, with every gauge boson,
/// Higgs boson and sfermion exchange. Legs: 0 the parent, 1 the daughter, 2 the fermion, 3 the antifermion.
/// </summary>
internal sealed class InoThreeBody<T>(DecayContext<T> context, Ino parent, bool forced)
    where T : unmanaged, INumberBase<T>
{
    private readonly Amplitude<FourFermionDiagram<T>> amplitude = context.FourFermions;
    private readonly Vertices<T> v = context.Vertices;

    /// <summary>The resummation for the present daughter, if it has one.</summary>
    private HeavySquarks<T>? heavySquarks;

    public void AddTo(ChannelList list)
    {
        double twoBody = list.Width;
        foreach (Ino daughter in Ino.All)
        {
            if (Math.Abs(daughter.Mass(v.Basis)) >= Math.Abs(parent.Mass(v.Basis)))
            {
                continue;
            }

            heavySquarks = HeavySquarks<T>.Of(context, parent, daughter);
            bool coloured = parent.IsGluino || daughter.IsGluino, charged = parent.IsChargino != daughter.IsChargino;
            foreach (Flavour f in Flavour.All)
            {
                if ((f.IsQuark || !coloured) && (!charged || f.IsUpper == parent.IsChargino))
                {
                    foreach (Flavour anti in new Block<T>(charged ? f.Partner : f))
                    {
                        AddChannel(list, daughter, f, anti, list.Scale<T>(twoBody));
                    }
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
        double continuum = hadronic > 0
            ? new InoToHadrons<T>(list, context, parent, daughter, hadronic).Continuum(f, anti, twoBody)
            : 0;
        var channel = new Channel(continuum, daughter.Code, f.Code, -anti.Code);
        bool withConjugate = daughter.IsChargino && !parent.IsChargino;
        (double first, double second) = (basis.FermionMass[f], basis.FermionMass[anti]);
        if (hadronic == 1 || !amplitude.Start(parent.Mass(basis), daughter.Mass(basis), first, second, forced))
        {
            list.AddThreeBody(channel, [], withConjugate);
            return;
        }

        (Matrix2<T> First, Matrix2<T> Second) contact =
            (AddSfermions(daughter, f, anti, 1), AddSfermions(daughter, anti, f, 2));
        if (heavySquarks is not null)
        {
            contact = heavySquarks.Change(parent, daughter, f, anti, contact.First, contact.Second);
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
    private Matrix2<T> AddSfermions(Ino daughter, Flavour emitted, Flavour other, int channel)
    {
        // χ̃⁺ goes to an upper fermion and a lower antisfermion, or to a lower antifermion and an upper sfermion.
        bool antisfermion = channel == 1;
        if (parent.IsChargino && emitted.IsUpper != antisfermion)
        {
            return default;
        }

        Vertices<T> vertices = heavySquarks?.Vertices ?? v;
        Matrix2<T> contact = default;
        foreach (Flavour f in new Block<T>(parent.Companion(emitted)))
        {
            for (int j = 0; j < f.Sfermions; j++)
            {
                int code = Pdg.Sfermion(f, j);
                double stop = parent.IsGluino && emitted == Flavour.Top ? Admixture<T>.LighterStop(v.Basis, f, j) : 0;
                double topWidth = stop > 0 ? stop * context.Propagator(Pdg.Top).Width : 0;
                if (amplitude.Admits(channel, antisfermion ? -code : code, topWidth))
                {
                    Chiral<T> a = vertices.Sfermion(parent, f, j, emitted);
                    Chiral<T> b = vertices.Sfermion(daughter, f, j, other);
                    (a, b) = antisfermion ? (a.Adjoint, b) : (a, b.Adjoint);
                    if (a.Norm * b.Norm != 0)
                    {
                        amplitude.Add(FourFermionDiagram<T>.Scalar(channel, a, b));
                        contact += 1 / v.Basis.SfermionMass2[f][j] * FourFermionDiagram<T>.Product(a, b);
                    }
                }
            }
        }

        return contact;
    }

    /// <summary>Adds a contact term, as the exchange of a squark that is far heavier than the parent.</summary>
    private void AddContact(int channel, int squark, in Matrix2<T> contact)
    {
        double mass2 = Math.Pow(v.Basis.SignedMass(squark), 2);
        for (int row = 0; row < 2 && amplitude.Admits(channel, squark); row++)
        {
            amplitude.Add(FourFermionDiagram<T>.Scalar(
                channel, Chiral<T>.Of(1 - row, row), new Chiral<T>(contact[row, 0], contact[row, 1]).Times(mass2)));
        }
    }

    private void AddBosons(Ino daughter, Flavour f, Flavour anti)
    {
        foreach (int boson in PairBosons.Between(f, anti))
        {
            if (amplitude.Admits(0, boson, keepIfTooLight: true))
            {
                Chiral<T> pair = PairBosons.Vertex(v, boson, f, anti);
                amplitude.Add(Math.Abs(boson) switch
                {
                    Pdg.W or Pdg.Z =>
                        FourFermionDiagram<T>.Vector(
                            v.Gauge(daughter, parent),
                            pair.Times(SmallGap.FermiFactor(context, boson, SmallGap.Gap(v.Basis, parent, daughter))),
                            v.Basis.SignedMass(boson),
                            amplitude.Plot),
                    Pdg.ChargedHiggs => FourFermionDiagram<T>.Scalar(
                        0, v.ChargedHiggs(MassBasis.ChargedHiggs, daughter, parent), pair),
                    _ => FourFermionDiagram<T>.Scalar(
                        0, v.NeutralHiggs(NeutralHiggs.Index(boson), daughter, parent), pair),
                });
            }
        }
    }
}
