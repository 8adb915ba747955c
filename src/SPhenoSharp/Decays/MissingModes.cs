using System.Numerics;
using SPhenoSharp.Decays.Hadrons;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Solver;
using static System.FormattableString;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays;

/// <summary>
/// Warns of a sparticle whose table makes it live too long: it has no channel though a lighter sparticle exists, or a
/// kind of decay that is not computed could outweigh the others. Such decays get an estimate by orders of magnitude.
/// </summary>
internal readonly struct MissingModes<T>(DecayContext<T> context, int parent)
    where T : unmanaged, INumberBase<T>
{
    private readonly Spectrum spectrum = context.Spectrum;
    private readonly double mass = context.Spectrum.Mass(parent);

    public void Check(ChannelList list)
    {
        if (list.Width == 0)
        {
            CheckStable();
            return;
        }

        (int daughter, double largest) = (0, list.Width);
        foreach (int code in Pdg.MssmParticles)
        {
            double width = code > Pdg.ChargedHiggs && spectrum.Mass(code) < mass ? Estimate(code) : 0;
            if (width > largest)
            {
                (daughter, largest) = (code, width);
            }
        }

        if (daughter != 0)
        {
            context.Warn(parent, $"one to {context.Name(daughter)} in more bodies is not computed and could dominate");
        }
        else if (SoftQuarkWidth(list) > 0.5 * list.Width)
        {
            context.Warn(parent, "its gap is below 2 GeV, where quarks and gluons are not free");
        }
    }

    private static bool IsColoured(int code) => code == Pdg.Gluino || (Pdg.IsSfermion(code) && code % 100 <= Pdg.Top);

    private static Flavour FlavourOf(int sfermion) => Flavour.FromCode(sfermion % 100);

    private void CheckStable()
    {
        int lightest = spectrum.GravitinoMass is > 0 and double gravitino && gravitino < mass ? Pdg.Gravitino : parent;
        foreach (int code in Pdg.MssmParticles)
        {
            if (code > Pdg.ChargedHiggs && spectrum.Mass(code) < spectrum.Mass(lightest) && CanReach(code))
            {
                lightest = code;
            }
        }

        if (lightest != parent && CanReach(lightest))
        {
            double gap = mass - spectrum.Mass(lightest);
            context.Warn(
                parent, Invariant($"its width is zero, though it is {gap:G4} GeV above {context.Name(lightest)}"));
        }
    }

    /// <summary>
    /// Whether a gap leaves room for a decay. A charge needs an electron. Sfermions of one charge differ in flavour or
    /// chirality, and within a pion's mass of each other they outlive the universe.
    /// </summary>
    private bool CanReach(int daughter)
    {
        double charge = Math.Abs(Pdg.Charge(parent)), other = Math.Abs(Pdg.Charge(daughter));
        double least = charge == other ? Pdg.IsSfermion(parent) && Pdg.IsSfermion(daughter) ? MesonMass.NeutralPion : 0
            : Math.Abs(charge - other) == 1 ? spectrum.StandardModel.ElectronMass
            : 0;
        return mass - spectrum.Mass(daughter) > Math.Max(least, 1e-10 * mass);
    }

    /// <summary>
    /// The width of the channels that put quarks beside a coloured sparticle into a small gap.
    /// <see cref="SmallGap.CheckGluino"/> covers the gluino's decays to inos.
    /// </summary>
    private double SoftQuarkWidth(ChannelList list)
    {
        double sum = 0;
        foreach (Channel channel in list.Items)
        {
            int daughter = Math.Abs(channel.First);
            bool coloured = IsColoured(daughter) || (IsColoured(parent) && parent != Pdg.Gluino);
            bool soft = coloured && daughter > Pdg.ChargedHiggs
                && Math.Abs(channel.Second) is <= Pdg.Top or Pdg.Gluon
                && mass - spectrum.Mass(daughter) < SmallGap.Confined;
            sum += soft ? channel.Width : 0;
        }

        return sum;
    }

    private double Estimate(int daughter)
    {
        double gap = mass - spectrum.Mass(daughter);
        if (Pdg.IsSfermion(parent) && Pdg.IsSfermion(daughter))
        {
            return CanReach(daughter) ? BetweenSfermions(daughter, gap) : 0;
        }

        if (Pdg.IsSfermion(parent) == Pdg.IsSfermion(daughter))
        {
            return 0;
        }

        (int sfermion, Ino ino) =
            Pdg.IsSfermion(parent) ? (parent, Ino.FromCode(daughter)) : (daughter, Ino.FromCode(parent));
        double sum = 0;
        foreach (Flavour fermion in new Block<T>(ino.Companion(FlavourOf(sfermion))))
        {
            double vertex = context.Vertices.Sfermion(ino, FlavourOf(sfermion), sfermion / 1000000 - 1, fermion).Norm;
            sum += ino.IsChargino && gap < context.Basis.FermionMass[fermion]
                ? OffShell(fermion, gap) * vertex * gap * gap / (4 * Math.PI * mass)
                : 0;
        }

        return sum;
    }

    /// <summary>Both fermions go out, and the heavier would have to be off shell.</summary>
    private double BetweenSfermions(int daughter, double gap)
    {
        (Flavour from, int i) = (FlavourOf(parent), parent / 1000000 - 1);
        (Flavour to, int j) = (FlavourOf(daughter), daughter / 1000000 - 1);
        double sum = 0;
        foreach (Flavour f in new Block<T>(from))
        {
            foreach (Flavour g in new Block<T>(to))
            {
                (double a, double b) = (context.Basis.FermionMass[f], context.Basis.FermionMass[g]);
                sum += gap > a + b || f == g ? 0 : 0.1 * OffShell(a > b ? f : g, gap - Math.Min(a, b))
                    * context.RoughWidths.ThroughInos(from, i, to, j, f.Generation, g.Generation, neutralOnly: true);
            }
        }

        return sum;
    }

    /// <summary>
    /// What a width loses if its fermion is off shell, with this much energy. The size is that of the decays that are
    /// computed, t̃₁ → χ̃⁰ b f f′ and τ̃₁ → χ̃⁰ ν_τ f f′.
    /// </summary>
    private double OffShell(Flavour f, double energy)
    {
        double fermi = Square(spectrum.StandardModel.FermiConstant * energy * energy) / (192 * Math.PI * PiSquared);
        double pole = 1 + 30 * Blend.Step(energy, 0.8 * context.Basis.WMass, 1.3 * context.Basis.WMass);
        double ckm = f == Flavour.Bottom ? SquarkMixing.Ckm(f, 1) : 1;
        return energy > 0 && f.Code > 3 && f != Flavour.Electron
            ? pole * fermi * Square(ckm * energy / context.Basis.FermionMass[f])
            : 0;
    }
}
