using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Decays.Higgs;

/// <summary>The decays of a Higgs boson to quarks and leptons. A top quark may be off shell.</summary>
internal readonly struct HiggsToFermions<T>(ChannelList list, DecayContext<T> context, double mass)
    where T : unmanaged, INumberBase<T>
{
    /// <summary>
    /// Within this many GeV of their threshold, c and b quarks form bound states, and their one-loop width, which does
    /// not vanish there, is faded out.
    /// </summary>
    private const double BoundStates = 1;

    private readonly RunningMasses<T> running = new(context, mass);

    public double AlphaS => running.AlphaS;

    /// <summary>The magnitudes of the CKM matrix, row by row, for a point without one (Particle Data Group).</summary>
    private static ReadOnlySpan<double> Ckm => [0.9744, 0.2250, 0.0037, 0.2249, 0.9735, 0.0418, 0.0086, 0.0411, 0.9991];

    public void AddNeutral(int k)
    {
        foreach (Flavour f in Flavour.All)
        {
            Chiral<T> vertex = running.NeutralHiggsVertex(k, f);
            if (f != Flavour.Top)
            {
                list.Add(Width(vertex, f, f), f.Code, -f.Code);
            }
            else if (WithTop(vertex, f, out double width))
            {
                list.Add(width, Pdg.Top, -Pdg.Top);
            }
            else
            {
                list.AddWithConjugate(0.5 * width, Pdg.Top, -Pdg.Bottom, -Pdg.W);
            }
        }
    }

    public void AddCharged()
    {
        foreach (Flavour upper in Flavour.All)
        {
            if (upper.Kind == FermionKind.Neutrino)
            {
                foreach (Flavour lepton in new Block<T>(upper.Partner))
                {
                    Chiral<T> vertex = running.ChargedHiggsVertex(upper, lepton).Times(Link(upper, lepton));
                    list.Add(Width(vertex, upper, lepton), -lepton.Code, upper.Code);
                }
            }

            for (int generation = 0; generation < 3 && upper.Kind == FermionKind.Up; generation++)
            {
                AddQuarks(upper, new Flavour(FermionKind.Down, generation));
            }
        }
    }

    private double Link(Flavour upper, Flavour lower) => upper.IsQuark && context.EstimatesCkm
        ? Ckm[3 * upper.Generation + lower.Generation]
        : context.Vertices.Parameters.Link<T>(upper, lower).Size;

    private void AddQuarks(Flavour up, Flavour down)
    {
        Chiral<T> vertex = running.ChargedHiggsVertex(up, down).Times(Link(up, down));
        if (up != Flavour.Top)
        {
            list.Add(Width(vertex, up, down), -down.Code, up.Code);
        }
        else if (WithTop(vertex, down, out double width))
        {
            list.Add(width, -down.Code, Pdg.Top);
        }
        else
        {
            list.Add(width, Pdg.W, Pdg.Bottom, -down.Code);
        }
    }

    private double Width(Chiral<T> vertex, Flavour a, Flavour b)
    {
        double first = context.Fermions.PoleMass(a), second = context.Fermions.PoleMass(b);
        return a.IsQuark
            ? QcdCorrections.ScalarToQuarks(AlphaS, vertex, mass, first, second)
                * Blend.Step(mass - first - second, 0, BoundStates)
            : TwoBody.ScalarToFermions(vertex, mass, first, second);
    }

    /// <summary>
    /// The width into a top and an antiquark. The top's own width smears out the Coulomb term at the threshold, where
    /// the on-shell width at one loop would jump.
    /// </summary>
    /// <returns>Whether it is listed as two bodies.</returns>
    private bool WithTop(Chiral<T> vertex, Flavour anti, out double width)
    {
        double top = context.Fermions.PoleMass(Flavour.Top), other = context.Fermions.PoleMass(anti);
        double lowest = context.Basis.WMass + context.Basis.FermionMass[Flavour.Bottom];
        width = QcdCorrections.ScalarToQuarks(AlphaS, vertex, mass, top, other);
        if (top > lowest && OffShell.IsNear(top, lowest, mass - other))
        {
            ChannelList decays = context.DirectChannels(Pdg.Top);
            double shareOfW = decays.Items[0].Width / decays.Width;
            var atMass = new OffShellTop(context.Basis, AlphaS, vertex, mass, other, shareOfW);
            var shape = new BreitWigner(top, anti == Flavour.Top ? 2 * decays.Width : decays.Width);
            width = OffShell.Width(atMass, width, shape, lowest, mass - other);
        }

        return mass > top + other || !context.Options.FoldOffShellBosons;
    }

    private readonly struct OffShellTop(
        MassBasis basis, double alphaS, Chiral<T> vertex, double higgs, double other, double shareOfW) : IIntegrand
    {
        // The W takes a left-handed top. A right-handed one turns into that through the pole mass in the propagator.
        public double At(double x) => shareOfW * StandardModelDecays.TopGrowth(basis, x)
            * QcdCorrections.ScalarToQuarks(
                alphaS, vertex with { L = vertex.L * basis.FermionMass[Flavour.Top] / x }, higgs, x, other);
    }
}
