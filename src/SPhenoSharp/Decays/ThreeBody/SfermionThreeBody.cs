using SPhenoSharp.Model;

namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>
/// The decays of a sfermion to a slepton or sneutrino and two fermions: l̃_R → l τ τ̃₁, l̃ → ν̃ f f′, t̃₁ → b l ν̃ and
/// their like, through neutralinos, charginos, gauge bosons and Higgs bosons. Legs: 0 the parent, 1 the daughter, 2 and
/// 3 the fermions.
/// </summary>
internal sealed class SfermionThreeBody(DecayContext context, Flavour flavour, int state)
{
    private static readonly LineLegs Legs = new(2, 3, 1);

    private readonly Amplitude<FermionLine> amplitude = context.FermionLines;
    private readonly Vertices v = context.Vertices;

    /// <summary>Adds the channels, each times a weight.</summary>
    public void AddTo(ChannelList list, double weight)
    {
        double twoBody = list.Width;
        foreach (Flavour g in Flavour.All)
        {
            for (int j = 0; j < g.Sfermions && !g.IsQuark; j++)
            {
                if (v.Basis.SfermionMass2[g][j] >= v.Basis.SfermionMass2[flavour][state])
                {
                    continue;
                }

                // The parent's fermion always goes out. A chargino changes the isospin of both fermions.
                bool alike = g.IsUpper == flavour.IsUpper, bosons = (g.Index | 1) == (flavour.Index | 1);
                foreach (Flavour f in Flavour.All)
                {
                    Flavour anti = alike ? f : f.Partner;
                    if (bosons && (alike || f.IsUpper == flavour.IsUpper))
                    {
                        Add(new Final(g, j, 1, f, anti));
                    }
                    else if (!bosons && (f == flavour || (alike && f == flavour.Partner)))
                    {
                        Add(new Final(g, j, 1, f, f == flavour ? g : g.Partner));
                    }
                }

                Add(new Final(g, j, -1, flavour, g));
                if (!alike && !bosons)
                {
                    Add(new Final(g, j, -1, flavour.Partner, g.Partner));
                }
            }
        }

        void Add(in Final final) => list.Add(
            weight * Width(final, twoBody),
            final.Sign * Pdg.Sfermion(final.Daughter, final.State),
            final.First.Code,
            -final.Sign * final.Second.Code);
    }

    private double Width(in Final final, double twoBody)
    {
        MassBasis basis = v.Basis;
        double parent = basis.SfermionMass(flavour, state), daughter = basis.SfermionMass(final.Daughter, final.State);
        if (!amplitude.Start(parent, daughter, basis.FermionMass[final.First], basis.FermionMass[final.Second]))
        {
            return 0;
        }

        AddInos(final, false);
        if (final.Sign < 0)
        {
            AddInos(final, true);
            return amplitude.Width(final.First == final.Second ? 0.5 : 1, twoBody);
        }

        if ((final.Daughter.Index | 1) == (flavour.Index | 1))
        {
            AddBosons(final);
        }

        return amplitude.Width(flavour.IsQuark ? 1 : final.First.Colours, twoBody);
    }

    /// <summary>The parent emits the first fermion or, if crossed, the second.</summary>
    private void AddInos(in Final final, bool crossed)
    {
        (Flavour near, Flavour far) = crossed ? (final.Second, final.First) : (final.First, final.Second);
        foreach (Ino ino in Ino.Electroweak)
        {
            if (ino.Companion(flavour) == near && ino.Companion(final.Daughter) == far
                && amplitude.Admits(crossed ? 2 : 1, ino.Code))
            {
                Chiral atParent = v.Sfermion(ino, flavour, state).Swapped;
                Chiral atDaughter = v.Sfermion(ino, final.Daughter, final.State);
                atDaughter = final.Sign < 0 ? atDaughter.Swapped : atDaughter;
                amplitude.Add(crossed
                    ? FermionLine.Fermion(Legs, Legs.A, atDaughter, ino.Mass(v.Basis), atParent, amplitude.Plot)
                    : FermionLine.Fermion(Legs, Legs.B, atParent, ino.Mass(v.Basis), atDaughter, amplitude.Plot));
            }
        }
    }

    private void AddBosons(in Final final)
    {
        foreach (int boson in PairBosons.Between(final.First, final.Second))
        {
            if (amplitude.Admits(0, boson))
            {
                double coupling = Math.Abs(boson) switch
                {
                    Pdg.Z => v.ZSfermion(flavour, final.State, state),
                    Pdg.W => SfermionDecays.ChargedCouplings(v, flavour, state, final.State).W,
                    Pdg.ChargedHiggs => SfermionDecays.ChargedCouplings(v, flavour, state, final.State).Higgs,
                    _ => v.HiggsSfermion(NeutralHiggs.Index(boson), flavour)[final.State, state],
                };
                Chiral pair = PairBosons.Vertex(v, boson, final.First, final.Second);
                amplitude.Add(Math.Abs(boson) is Pdg.Z or Pdg.W
                    ? FermionLine.Vector(Legs, coupling, v.Basis.SignedMass(boson), pair, amplitude.Plot)
                    : new FermionLine(Legs, pair.Times(coupling)));
            }
        }
    }

    /// <summary>A slepton, a fermion and an antifermion for sign +1; an antislepton and two fermions for -1.</summary>
    private readonly record struct Final(Flavour Daughter, int State, int Sign, Flavour First, Flavour Second);
}
