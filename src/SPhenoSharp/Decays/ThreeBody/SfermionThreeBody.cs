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
internal sealed class SfermionThreeBody(DecayContext context, Flavour flavour, int state)
{
    private static readonly LineLegs Legs = new(2, 3, 1);

    private readonly Amplitude<ColouredLine> amplitude = context.SfermionLines;
    private readonly Vertices v = context.Vertices;

    /// <summary>Adds the channels.</summary>
    /// <param name="list">The two-body channels.</param>
    /// <param name="narrow">One for a parent with little else open, and zero for a broad one.</param>
    /// <param name="forced">Whether three-body modes were asked for beside the two-body ones.</param>
    /// <remarks>
    /// Sleptons and the lighter stop always go to sleptons, as in the manual. Of a broad parent's other daughters those
    /// count that can reach a per cent.
    /// </remarks>
    public void AddTo(ChannelList list, double narrow, bool forced)
    {
        // By 2 × flavour + state.
        Span<double> throughInos = stackalloc double[24];
        double twoBody = list.Width, toSquarks = 0, missed = 0;
        for (int n = 0; n < 24; n++)
        {
            var g = new Flavour(n / 2);
            throughInos[n] = IsLighter(g, n % 2) && !IsAlways(g)
                ? context.RoughWidths.ThroughInos(flavour, state, g, n % 2)
                : 0;
            toSquarks += flavour.IsQuark && g.IsQuark ? throughInos[n] : 0;
        }

        double amongSquarks = forced ? 1 : AmongSquarks(toSquarks, twoBody);
        for (int n = 0; n < 24; n++)
        {
            (Flavour g, int j) = (new(n / 2), n % 2);
            if (IsLighter(g, j))
            {
                double weight = IsAlways(g) ? 1 : Math.Max(
                    (flavour.IsQuark && g.IsQuark ? amongSquarks : 1) * Math.Max(narrow, Matters(throughInos[n])),
                    Matters(context.RoughWidths.ThroughVectors(flavour, state, g, j)));
                missed += (1 - weight) * throughInos[n];
                if (weight > 0)
                {
                    AddDaughter(list, g, j, weight, twoBody);
                }
            }
        }

        if (missed > list.Width)
        {
            context.Warn(
                Pdg.Sfermion(flavour, state),
                "those to a lighter squark and two quarks could dominate; SPhenoInput 202 = 1 computes them");
        }

        double Matters(double width) => width > 0 ? Blend.Step(width / twoBody, 0.003, 0.01) : 0;
    }

    private bool IsLighter(Flavour g, int j) =>
        j < g.Sfermions && v.Basis.SfermionMass2[g][j] < v.Basis.SfermionMass2[flavour][state];

    private bool IsAlways(Flavour g) => !g.IsQuark && (!flavour.IsQuark || (flavour == Flavour.Top && state == 0));

    /// <summary>
    /// Unless they are asked for, a squark's decays to another through the gluino or an ino count only where its
    /// two-body modes are as good as closed, or far smaller. Other programs lack them.
    /// </summary>
    private double AmongSquarks(double rough, double twoBody) => Math.Max(
        Threshold.Fade(twoBody / v.Basis.SfermionMass(flavour, state), 1e-7, 1e-6),
        rough > 0 ? Threshold.Fade(twoBody / rough, 0.25, 0.5) : 0);

    private void AddDaughter(ChannelList list, Flavour g, int j, double weight, double twoBody)
    {
        // The parent's fermion always goes out. A chargino changes the isospin of both fermions.
        bool alike = g.IsUpper == flavour.IsUpper, bosons = (g.Index | 1) == (flavour.Index | 1);
        double hadronic = bosons && !alike ? AddHadrons(list, j, weight, twoBody) : 0;
        foreach (Flavour f in Flavour.All)
        {
            if (bosons && (alike || f.IsUpper == flavour.IsUpper))
            {
                Add(new Final(g, j, 1, f, alike ? f : f.Partner), f.IsQuark ? 1 - hadronic : 1);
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

        void Add(in Final final, double share = 1)
        {
            var channel = new Channel(
                share > 0 ? share * weight * Width(final, twoBody) : 0,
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
    private double AddHadrons(ChannelList list, int j, double weight, double twoBody)
    {
        double parent = v.Basis.SfermionMass(flavour, state), daughter = v.Basis.SfermionMass(flavour.Partner, j);
        double share = SmallGap.HadronShare(parent - daughter);
        if (share > 0 && context.RoughWidths.ThroughVectors(flavour, state, flavour.Partner, j)
            > 1e-3 * context.Options.IntegrationAccuracy * twoBody)
        {
            var doublet = new Doublet(SfermionDecays.ChargedCouplings(v, flavour, state, j).W, parent, daughter);
            new OffShellW(context, doublet)
                .AddHadrons(list, new Channel(weight, Pdg.Sfermion(flavour.Partner, j), 0), flavour.IsUpper ? 1 : -1);
        }

        return share;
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
        }
        else if ((final.Daughter.Index | 1) == (flavour.Index | 1))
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
            if (ino.Companion(flavour) == near && ino.Companion(final.Daughter) == far
                && amplitude.Admits(crossed ? 2 : 1, ino.Code))
            {
                Chiral atParent = v.Sfermion(ino, flavour, state).Swapped;
                Chiral atDaughter = v.Sfermion(ino, final.Daughter, final.State);
                atDaughter = final.Sign < 0 ? atDaughter.Swapped : atDaughter;
                FermionLine line = crossed
                    ? FermionLine.Fermion(Legs, Legs.A, atDaughter, ino.Mass(v.Basis), atParent, amplitude.Plot)
                    : FermionLine.Fermion(Legs, Legs.B, atParent, ino.Mass(v.Basis), atDaughter, amplitude.Plot);

                // T^a_ij T^a_kl = (δ_il δ_kj - δ_ij δ_kl / 3) / 2.
                (double own, double exchanged) = ino.IsGluino ? (-1.0 / 6, 0.5) : (1, 0);
                amplitude.Add(crossed && fourColours ? new(line, exchanged, own) : new(line, own, exchanged));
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
                FermionLine line = Math.Abs(boson) is Pdg.Z or Pdg.W
                    ? FermionLine.Vector(
                        Legs,
                        coupling * SmallGap.FermiFactor(context, Math.Abs(boson), amplitude.Plot.Gap),
                        v.Basis.SignedMass(boson),
                        pair,
                        amplitude.Plot)
                    : new FermionLine(Legs, pair.Times(coupling));
                amplitude.Add(HasFourColours(final) ? new(line, 0, 1) : new(line, 1, 0));
            }
        }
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
