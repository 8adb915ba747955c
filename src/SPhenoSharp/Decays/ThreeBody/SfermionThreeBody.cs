using System.Numerics;
using SPhenoSharp.Decays.FourBody;
using SPhenoSharp.Decays.Hadrons;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>
/// The decays of a sfermion to another and two fermions: l̃_R → l τ τ̃₁, t̃₁ → b l ν̃, t̃₁ → b̃₁ f f′,
/// l̃ → l q q̃, q̃ → q t t̃₁ and their like, through neutralinos, charginos, the gluino, gauge bosons and Higgs bosons.
/// Legs: 0 the parent, 1 the daughter, 2 and 3 the fermions.
/// </summary>
internal sealed class SfermionThreeBody<T>(DecayContext<T> context, Flavour flavour, int state)
    where T : unmanaged, INumberBase<T>
{
    private static readonly LineLegs Legs = new(2, 3, 1);

    private readonly Amplitude<ColouredLine<T>> amplitude = context.SfermionLines;
    private readonly Vertices<T> v = context.Vertices;

    /// <summary>The weight of the decays to sleptons, whatever else is open.</summary>
    private readonly double toSleptons = flavour.IsQuark ? Admixture<T>.LighterStop(context.Basis, flavour, state) : 1;

    /// <summary>The bosons' couplings to the present daughter, in the order of <see cref="PairBosons"/>.</summary>
    private Four<T> bosonCouplings;

    /// <summary>One bit for each of those that is known.</summary>
    private int knownBosons;

    /// <summary>Adds the channels.</summary>
    /// <param name="list">The two-body channels.</param>
    /// <param name="narrow">One for a parent with little else open, and zero for a broad one.</param>
    public void AddTo(ChannelList list, double narrow)
    {
        double twoBody = list.Width;
        for (int n = 0; n < 24; n++)
        {
            (Flavour g, int j) = (new(n / 2), n % 2);
            if (IsLighter(g, j) && Weight(g, j, narrow, twoBody) is > 0 and double weight)
            {
                AddDaughter(list, g, j, weight, twoBody);
            }
        }
    }

    private static bool Mixes(Flavour f, Flavour g) => Admixture<T>.Mixes(f, g);

    private bool IsLighter(Flavour g, int j) =>
        j < g.Sfermions && v.Basis.SfermionMass2[g][j] < v.Basis.SfermionMass2[flavour][state];

    /// <summary>
    /// Sleptons and the lighter stop always go to sleptons, as in the manual. Squarks always go to squarks, but for
    /// daughters that all together stay below the accuracy. Of a broad parent's other daughters those count that can
    /// reach a per cent.
    /// </summary>
    private double Weight(Flavour g, int j, double narrow, double twoBody)
    {
        RoughWidths<T> rough = context.RoughWidths;
        if (flavour.IsQuark && g.IsQuark)
        {
            double bound = 3 * (rough.AtMost(flavour, state, g, j) + rough.ThroughVectors(flavour, state, g, j));
            DecayOptions options = context.Options;
            return options.SquarksToSquarks && bound > 0.1 * options.IntegrationAccuracy * twoBody ? 1 : narrow;
        }

        double least = Math.Max(narrow, g.IsQuark ? 0 : toSleptons);
        double width = least < 1 ? rough.ThroughInos(flavour, state, g, j) : 0;
        return Math.Max(least, width > 0 ? Blend.Step(width / twoBody, 0.003, 0.01) : 0);
    }

    private void AddDaughter(ChannelList list, Flavour g, int j, double weight, double twoBody)
    {
        // The parent's fermion always goes out. A chargino changes the isospin of both fermions.
        bool alike = g.IsUpper == flavour.IsUpper, bosons = Admixture<T>.Joins(flavour, g);
        double hadronic = bosons && !alike ? AddHadrons(list, g, j, weight, twoBody) : 0;
        knownBosons = 0;
        foreach (Flavour f in Flavour.All)
        {
            if (bosons && (alike || f.IsUpper == flavour.IsUpper))
            {
                AddSeconds(1, f, alike ? f : f.Partner, f.IsQuark ? 1 - hadronic : 1);
            }
            else if (!bosons && (Mixes(f, flavour) || (alike && Mixes(f, flavour.Partner))))
            {
                AddSeconds(1, f, Mixes(f, flavour) ? g : g.Partner);
            }
        }

        foreach (Flavour f in new Block<T>(flavour))
        {
            AddSeconds(-1, f, g);
            if (!alike && !bosons)
            {
                AddSeconds(-1, f.Partner, g.Partner);
            }
        }

        void AddSeconds(int sign, Flavour first, Flavour kind, double share = 1)
        {
            foreach (Flavour second in new Block<T>(kind))
            {
                // Two fermions of one block count once.
                if (sign > 0 || !Mixes(first, second) || first.Index <= second.Index)
                {
                    Add(new Final(g, j, sign, first, second), share);
                }
            }
        }

        void Add(in Final final, double share)
        {
            var channel = new Channel(
                share > 0 ? share * weight * Width(final, list.Scale<T>(twoBody)) : 0,
                final.Sign * Pdg.Sfermion(final.Daughter, final.State),
                final.First.Code,
                -final.Sign * final.Second.Code);
            if (hadronic > 0)
            {
                list.Merge(channel);
            }
            else
            {
                list.Add(channel);
            }
        }
    }

    /// <summary>Adds the W's hadrons within a nearly degenerate doublet, and gives the share that they take.</summary>
    private double AddHadrons(ChannelList list, Flavour g, int j, double weight, double twoBody)
    {
        double parent = v.Basis.SfermionMass(flavour, state), daughter = v.Basis.SfermionMass(g, j);
        double share = SmallGap.HadronShare(parent - daughter), doublet = share > 0 ? SameDoublet(g, j) : 0;
        if (doublet > 0 && context.RoughWidths.ThroughVectors(flavour, state, g, j)
            > 1e-3 * context.Options.IntegrationAccuracy * twoBody)
        {
            new OffShellW(context, new Doublet(BosonCoupling(Pdg.W, g, j).Size, parent, daughter))
                .AddHadrons(list, new Channel(doublet * weight, Pdg.Sfermion(g, j), 0), flavour.IsUpper ? 1 : -1);
        }

        return doublet * share;
    }

    /// <summary>Squarks of two generations exchange inos and no W, so their quarks stay in the table.</summary>
    private double SameDoublet(Flavour g, int j)
    {
        double sum = 0;
        foreach (Flavour f in new Block<T>(flavour))
        {
            sum += Admixture<T>.Share(v.Basis, flavour, state, f) * Admixture<T>.Share(v.Basis, g, j, f.Partner);
        }

        return flavour.IsQuark ? Blend.Step(sum, 0, 0.3) : 1;
    }

    /// <summary>Whether the inos give these fermions too little, by a bound.</summary>
    private bool InosAreNegligible(in Final final, double scale)
    {
        (int first, int second) = (final.First.Generation, final.Second.Generation);
        double rough = context.RoughWidths.AtMost(flavour, state, final.Daughter, final.State, first, second);
        if (final.Sign < 0 && first != second)
        {
            rough += context.RoughWidths.AtMost(flavour, state, final.Daughter, final.State, second, first);
        }

        return 3 * rough <= 0.01 * context.Options.IntegrationAccuracy * scale;
    }

    private double Width(in Final final, double twoBody)
    {
        MassBasis basis = v.Basis;
        bool bosons = final.Sign > 0 && Admixture<T>.Joins(flavour, final.Daughter)
            && !PairBosons.Between(final.First, final.Second).IsEmpty;
        double parent = basis.SfermionMass(flavour, state), daughter = basis.SfermionMass(final.Daughter, final.State);
        if ((Num<T>.IsComplex && !bosons && InosAreNegligible(final, twoBody))
            || !amplitude.Start(parent, daughter, basis.FermionMass[final.First], basis.FermionMass[final.Second]))
        {
            return 0;
        }

        AddInos(final, false);
        if (final.Sign < 0)
        {
            AddInos(final, true);
        }
        else if (bosons)
        {
            AddBosons(final);
        }

        double identical = final.Sign < 0 && final.First == final.Second ? 0.5 : 1;
        return amplitude.Width(identical * final.Second.Colours, twoBody);
    }

    /// <summary>The parent emits the first fermion or, if crossed, the second.</summary>
    private void AddInos(in Final final, bool crossed)
    {
        (Flavour near, Flavour far) = crossed ? (final.Second, final.First) : (final.First, final.Second);
        bool fourColours = HasFourColours(final);
        foreach (Ino ino in fourColours ? Ino.All : Ino.Electroweak)
        {
            if (Mixes(ino.Companion(flavour), near) && Mixes(ino.Companion(final.Daughter), far)
                && amplitude.Admits(crossed ? 2 : 1, ino.Code))
            {
                Chiral<T> atParent = v.Sfermion(ino, flavour, state, near).Adjoint;
                Chiral<T> atDaughter = v.Sfermion(ino, final.Daughter, final.State, far);
                atDaughter = final.Sign < 0 ? atDaughter.Adjoint : atDaughter;
                FermionLine<T> line = crossed
                    ? FermionLine<T>.Fermion(Legs, Legs.A, atDaughter, ino.Mass(v.Basis), atParent, amplitude.Plot)
                    : FermionLine<T>.Fermion(Legs, Legs.B, atParent, ino.Mass(v.Basis), atDaughter, amplitude.Plot);

                // T^a_ij T^a_kl = (δ_il δ_kj - δ_ij δ_kl / 3) / 2.
                (double own, double exchanged) = ino.IsGluino ? (-1.0 / 6, 0.5) : (1, 0);
                amplitude.Add(crossed && fourColours ? new(line, exchanged, own) : new(line, own, exchanged));
            }
        }
    }

    private void AddBosons(in Final final)
    {
        ReadOnlySpan<int> bosons = PairBosons.Between(final.First, final.Second);
        for (int n = 0; n < bosons.Length; n++)
        {
            int boson = bosons[n];
            if (amplitude.Admits(0, boson))
            {
                if ((knownBosons >> n & 1) == 0)
                {
                    bosonCouplings[n] = BosonCoupling(Math.Abs(boson), final.Daughter, final.State);
                    knownBosons |= 1 << n;
                }

                T coupling = bosonCouplings[n];
                Chiral<T> pair = PairBosons.Vertex(v, boson, final.First, final.Second);
                FermionLine<T> line = Math.Abs(boson) is Pdg.Z or Pdg.W
                    ? FermionLine<T>.Vector(
                        Legs,
                        coupling * SmallGap.FermiFactor(context, Math.Abs(boson), amplitude.Plot.Gap),
                        v.Basis.SignedMass(boson),
                        pair,
                        amplitude.Plot)
                    : new FermionLine<T>(Legs, pair.Times(coupling));
                amplitude.Add(HasFourColours(final) ? new(line, 0, 1) : new(line, 1, 0));
            }
        }
    }

    /// <summary>The vertex with the parent incoming and the daughter outgoing.</summary>
    private T BosonCoupling(int boson, Flavour g, int j)
    {
        if (boson is Pdg.W or Pdg.ChargedHiggs)
        {
            (T w, T higgs) = SfermionDecays.ChargedCouplings(v, flavour, state, g, j);
            T coupling = boson == Pdg.W ? w : higgs;
            return flavour.IsUpper ? coupling.Conj : coupling;
        }

        return boson == Pdg.Z
            ? v.ZSfermion(g, j, flavour, state)
            : v.HiggsSfermion(NeutralHiggs.Index(boson), g, flavour)[j, state];
    }

    private bool HasFourColours(in Final final) => flavour.IsQuark && final.Second.IsQuark;

    /// <summary>A sfermion, a fermion and an antifermion for +1; an antisfermion and two fermions for -1.</summary>
    private readonly record struct Final(Flavour Daughter, int State, int Sign, Flavour First, Flavour Second);

    private sealed record Doublet(double Coupling, double Parent, double Daughter) : IWSource
    {
        public double Gap => Parent - Daughter;

        public double At(int spin, double mass) => TwoBody.PhaseSpace(Parent, Daughter, mass)
            * Square(Coupling * (spin == 1 ? TwoBody.RootKallen(Parent, Daughter, mass) : Gap * (Parent + Daughter)));
    }
}
