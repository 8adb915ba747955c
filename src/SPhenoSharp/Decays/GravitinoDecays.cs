using System.Numerics;
using SPhenoSharp.Breaking;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays;

/// <summary>
/// The decay of any sparticle to its partner and the gravitino. For a light gravitino these are the formulas of Giudice
/// and Rattazzi, hep-ph/9801271, and of Allanach and Cridge, arXiv:1703.09717, appendix "Decays to Gravitinos". A heavy
/// one has all four spin states and the terms odd in its mass. That mass is positive beside the signed masses of the
/// inos, or beside their complex mass terms, with the phase of Feng, Su and Takayama, hep-ph/0404231, and of SPheno.
/// </summary>
internal readonly struct GravitinoDecays<T>(
    DecayContext<T> context, ChannelList list, double mass, double gravitino)
    where T : unmanaged, INumberBase<T>
{
    private readonly Vertices<T> v = context.Vertices;

    private double Gap => Math.Abs(mass) - gravitino;

    public static void Add(ChannelList list, DecayContext<T> context, int code)
    {
        double mass = context.Spectrum.SignedMass(code);
        if (context.Spectrum.GravitinoMass is not { } gravitino || gravitino <= 0 || gravitino >= Math.Abs(mass))
        {
            return;
        }

        var decays = new GravitinoDecays<T>(context, list, mass, gravitino);
        if (Pdg.IsSfermion(code))
        {
            var f = Flavour.FromCode(code % 100);
            foreach (Flavour fermion in new Block<T>(f))
            {
                decays.AddSfermion(f, code / 1000000 - 1, fermion);
            }
        }
        else if (code == Pdg.Gluino)
        {
            list.Add(Vector(mass, gravitino, 0, Majorana(T.One), default), Pdg.Gravitino, Pdg.Gluon);
        }
        else if (Ino.FromCode(code) is { IsChargino: true } chargino)
        {
            decays.AddChargino(chargino.State);
        }
        else
        {
            decays.AddNeutralino(Ino.FromCode(code).State);
        }
    }

    /// <summary>
    /// A chiral supermultiplet, for the vertex k^μ ψ̄_μ Γ f with the scalar's momentum k: a scalar into its fermion, or
    /// twice the width of the reverse. The fermion's mass keeps its sign.
    /// </summary>
    internal static double Chiral(Chiral<T> c, double m, double gravitino, double partner, bool fromScalar)
    {
        (double fermion, double scalar) = fromScalar ? (partner, m) : (m, partner);
        double root = TwoBody.RootKallen(m, gravitino, partner) / (m * m);
        double spins = (c.L + c.R).Norm * (fermion + gravitino - scalar) * (fermion + gravitino + scalar)
            + (c.L - c.R).Norm * (fermion - gravitino - scalar) * (fermion - gravitino + scalar);
        return Unit(m, gravitino) * root * root * root * (fromScalar ? -0.5 : 0.5) * spins / (m * m);
    }

    /// <summary>
    /// A fermion of signed mass m into a vector, for the vertex ψ̄_μ (k̸ ε̸ γ^μ Γ_gaugino + m_V ε̸ γ^μ Γ_higgsino) χ.
    /// The relative sign of the two is that which conserves the supercurrent in unbroken supersymmetry.
    /// </summary>
    internal static double Vector(double m, double gravitino, double vector, Chiral<T> gaugino, Chiral<T> higgsino)
    {
        double root = TwoBody.RootKallen(m, gravitino, vector) / (m * m), z = Square(vector / m);
        return Unit(m, gravitino) * root * 0.25
            * (Part(m, gaugino.L + gaugino.R, higgsino.L + higgsino.R)
                + Part(-m, gaugino.R - gaugino.L, higgsino.R - higgsino.L));

        // γ₅ on the fermion turns the sign of its mass.
        double Part(double signed, T g, T h)
        {
            double r = gravitino / signed, x = r * r;
            double mixed = 4 * r * vector / signed * ((1 - r) * (1 + 2 * r) - z);
            return g.Norm * (Square(1 - x) * (1 + 3 * x) - z * (3 + x * (x - 12 * r) + z * z - z * (3 - x)))
                + (Square(1 + r) - z) * (0.5 * h.Norm * (root * root + 12 * x * z) + g.Dot(h) * mixed);
        }
    }

    private static double Unit(double m, double gravitino) =>
        Math.Abs(m) * Square(m * m / (Gmsb.PlanckMass * gravitino)) / (48 * Math.PI);

    /// <summary>A Majorana field, for its entry in the mixing matrix.</summary>
    private static Chiral<T> Majorana(T entry) => new(entry.Conj, entry);

    private void AddSfermion(Flavour sfermion, int state, Flavour f)
    {
        MassBasis basis = v.Basis;
        ref readonly Matrix2<T> r = ref basis.Sfermions<T>(sfermion, f);
        var vertex = new Chiral<T>(r[state, 0], -r[state, 1]);
        double onShell = Chiral(vertex, mass, gravitino, basis.FermionMass[f], true);
        list.Add(onShell, Pdg.Gravitino, f.Code);
        if (f == Flavour.Top && vertex.Norm > 0)
        {
            var width = new OffShellTop(vertex, mass, gravitino, basis);
            double lowest = basis.WMass + basis.FermionMass[Flavour.Bottom];
            list.Add(OffShell(width, Pdg.Top, lowest, onShell), Pdg.Gravitino, Pdg.W, Pdg.Bottom);
        }
    }

    private void AddNeutralino(int i)
    {
        ref readonly Matrix4<T> n = ref v.Basis.Neutralinos<T>();
        T photino = (v.G * n[i, 0] + v.GPrime * n[i, 1]) / v.GZ, zino = (v.G * n[i, 1] - v.GPrime * n[i, 0]) / v.GZ;
        T zHiggsino = v.Basis.GoldstoneMixing.M00 * n[i, 2] + v.Basis.GoldstoneMixing.M01 * n[i, 3];
        list.Add(Vector(mass, gravitino, 0, Majorana(photino), default), Pdg.Gravitino, Pdg.Photon);
        AddVector(Pdg.Z, Majorana(zino), Majorana(zHiggsino));
        foreach (int k in NeutralHiggs.All)
        {
            T higgsino = v.NeutralShare(k, 0) * n[i, 2] + v.NeutralShare(k, 1) * n[i, 3];
            var vertex = new Chiral<T>(higgsino.Conj, -Vertices<T>.Parity(k) * higgsino);
            list.Add(
                0.25 * Chiral(vertex, mass, gravitino, v.Basis.HiggsMass(k), false),
                Pdg.Gravitino,
                NeutralHiggs.Code(k));
        }
    }

    private void AddChargino(int i)
    {
        Chiral<T> wino = new(v.Basis.PositiveCharginos<T>()[i, 0].Conj, v.Basis.NegativeCharginos<T>()[i, 0]);
        AddVector(Pdg.W, wino, ChargedHiggsino(MassBasis.ChargedGoldstone, i));
        Chiral<T> vertex = ChargedHiggsino(MassBasis.ChargedHiggs, i);
        list.Add(
            0.25 * Chiral(vertex, mass, gravitino, v.Basis.ChargedHiggsMass(), false), Pdg.Gravitino, Pdg.ChargedHiggs);
    }

    private Chiral<T> ChargedHiggsino(int m, int i) => new(
        -Sqrt2 * v.ChargedShare(m, 1) * v.Basis.PositiveCharginos<T>()[i, 1].Conj,
        Sqrt2 * v.ChargedShare(m, 0) * v.Basis.NegativeCharginos<T>()[i, 1]);

    private void AddVector(int boson, Chiral<T> gaugino, Chiral<T> higgsino)
    {
        double partner = v.Basis.SignedMass(boson), onShell = Vector(mass, gravitino, partner, gaugino, higgsino);
        list.Add(onShell, Pdg.Gravitino, boson);
        double offShell = OffShell(new OffShellVector(mass, gravitino, partner, gaugino, higgsino), boson, 0, onShell);
        if (offShell > 0)
        {
            // Only pairs that fit into the gap are listed.
            list.AddFolded(offShell, Pdg.Gravitino, context.DirectChannels(boson), v.Basis, Gap);
        }
    }

    /// <summary>What an off-shell W, Z or top adds, so that an NLSP below or near their threshold decays too.</summary>
    private double OffShell<TWidth>(in TWidth width, int partner, double lowest, double onShell)
        where TWidth : struct, IIntegrand
    {
        double pole = v.Basis.SignedMass(partner), weight = Threshold.Fade(Gap, pole, 1.5 * pole);
        if (weight == 0)
        {
            return 0;
        }

        var shape = new BreitWigner(pole, context.DirectChannels(partner).Width);
        return weight * Math.Max(0, shape.Fold(width, lowest, Gap) - onShell);
    }

    /// <summary>The width at an off-shell mass, times the growth of the vector's own width with that mass.</summary>
    private readonly struct OffShellVector(
        double m, double gravitino, double pole, Chiral<T> gaugino, Chiral<T> higgsino) : IIntegrand
    {
        // The higgsino's coupling is the pole mass, where the on-shell formula has divided by the vector's mass.
        public double At(double x) => Vector(m, gravitino, x, gaugino.Times(x / pole), higgsino);
    }

    private readonly struct OffShellTop(Chiral<T> vertex, double m, double gravitino, MassBasis basis) : IIntegrand
    {
        private readonly double pole = basis.FermionMass[Flavour.Top];

        // The W takes a left-handed top, which the right stop reaches through the pole mass in the propagator.
        public double At(double x) => StandardModelDecays.TopGrowth(basis, x)
            * Chiral(vertex with { R = vertex.R * pole / x }, m, gravitino, x, true);
    }
}
