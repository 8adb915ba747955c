using SPhenoSharp.Breaking;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays;

/// <summary>
/// The decay of any sparticle to its partner and the gravitino. For a light gravitino these are the formulas of Giudice
/// and Rattazzi, hep-ph/9801271, and of Allanach and Cridge, arXiv:1703.09717, appendix "Decays to Gravitinos". A heavy
/// one has all four spin states; terms odd in its mass are left out, since no spectrum gives its sign.
/// </summary>
internal readonly struct GravitinoDecays(DecayContext context, ChannelList list, double mass, double gravitino)
{
    private readonly Vertices v = context.Vertices;

    public static void Add(ChannelList list, DecayContext context, int code)
    {
        double mass = context.Spectrum.Mass(code);
        if (context.Spectrum.GravitinoMass is not { } gravitino || gravitino <= 0 || gravitino >= mass)
        {
            return;
        }

        var decays = new GravitinoDecays(context, list, mass, gravitino);
        if (Pdg.IsSfermion(code))
        {
            decays.AddSfermion(Flavour.FromCode(code % 100));
        }
        else if (code == Pdg.Gluino)
        {
            list.Add(Vector(mass, gravitino, 0, 1, 0), Pdg.Gravitino, Pdg.Gluon);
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

    /// <summary>A chiral supermultiplet: a scalar into its fermion, or twice the width of the reverse.</summary>
    internal static double Chiral(double m, double gravitino, double partner, bool fromScalar)
    {
        double x = Square(gravitino / m), z = Square(partner / m);
        double root = TwoBody.RootKallen(m, gravitino, partner) / (m * m);
        return Unit(m, gravitino) * root * root * root * (fromScalar ? 1 - x - z : 1 + x - z);
    }

    /// <summary>
    /// A fermion into a vector, with the squared shares of the gaugino and of the Goldstone boson's partner.
    /// </summary>
    internal static double Vector(double m, double gravitino, double vector, double gaugino, double higgsino)
    {
        double x = Square(gravitino / m), z = Square(vector / m);
        double root = TwoBody.RootKallen(m, gravitino, vector) / (m * m);
        double transverse = Square(1 - x) * (1 + 3 * x) - z * (3 + x * x + z * z - z * (3 - x));
        return Unit(m, gravitino) * root
            * (gaugino * transverse + 0.5 * higgsino * (1 + x - z) * (root * root + 12 * x * z));
    }

    private static double Unit(double m, double gravitino) =>
        m * Square(m * m / (Gmsb.PlanckMass * gravitino)) / (48 * Math.PI);

    private void AddSfermion(Flavour f)
    {
        MassBasis basis = v.Basis;
        double partner = basis.FermionMass[f], onShell = Chiral(mass, gravitino, partner, true);
        list.Add(onShell, Pdg.Gravitino, f.Code);
        if (f == Flavour.Top)
        {
            var width = new OffShellTop(mass, gravitino, basis);
            double lowest = basis.WMass + basis.FermionMass[Flavour.Bottom];
            list.Add(OffShell(width, Pdg.Top, lowest, onShell), Pdg.Gravitino, Pdg.W, Pdg.Bottom);
        }
    }

    private void AddNeutralino(int i)
    {
        ref readonly Matrix4 n = ref v.Basis.N;
        double photino = (v.G * n[i, 0] + v.GPrime * n[i, 1]) / v.GZ;
        double zino = (v.G * n[i, 1] - v.GPrime * n[i, 0]) / v.GZ;
        list.Add(Vector(mass, gravitino, 0, Square(photino), 0), Pdg.Gravitino, Pdg.Photon);
        AddVector(Pdg.Z, Square(zino), Higgsino(MassBasis.NeutralGoldstone, i));
        foreach (int k in NeutralHiggs.All)
        {
            list.Add(
                0.5 * Higgsino(k, i) * Chiral(mass, gravitino, v.Basis.HiggsMass(k), false),
                Pdg.Gravitino,
                NeutralHiggs.Code(k));
        }
    }

    private double Higgsino(int k, int i) =>
        Square(v.NeutralShare(k, 0) * v.Basis.N[i, 2] + v.NeutralShare(k, 1) * v.Basis.N[i, 3]);

    private void AddChargino(int i)
    {
        double wino = 0.5 * (Square(v.Basis.U[i, 0]) + Square(v.Basis.V[i, 0]));
        AddVector(Pdg.W, wino, ChargedHiggsino(MassBasis.ChargedGoldstone, i));
        list.Add(
            0.5 * ChargedHiggsino(MassBasis.ChargedHiggs, i)
                * Chiral(mass, gravitino, v.Basis.ChargedHiggsMass(), false),
            Pdg.Gravitino,
            Pdg.ChargedHiggs);
    }

    private double ChargedHiggsino(int m, int i) =>
        Square(v.ChargedShare(m, 0) * v.Basis.U[i, 1]) + Square(v.ChargedShare(m, 1) * v.Basis.V[i, 1]);

    private void AddVector(int boson, double gaugino, double higgsino)
    {
        double partner = v.Basis.SignedMass(boson), onShell = Vector(mass, gravitino, partner, gaugino, higgsino);
        list.Add(onShell, Pdg.Gravitino, boson);
        double offShell = OffShell(new OffShellVector(mass, gravitino, partner, gaugino, higgsino), boson, 0, onShell);
        if (offShell > 0)
        {
            // Only pairs that fit into the gap are listed.
            list.AddFolded(offShell, Pdg.Gravitino, context.DirectChannels(boson), v.Basis, mass - gravitino);
        }
    }

    /// <summary>What an off-shell W, Z or top adds, so that an NLSP below or near their threshold decays too.</summary>
    private double OffShell<T>(in T width, int partner, double lowest, double onShell)
        where T : struct, IIntegrand
    {
        double pole = v.Basis.SignedMass(partner), weight = Threshold.Fade(mass - gravitino, pole, 1.5 * pole);
        if (weight == 0)
        {
            return 0;
        }

        var shape = new BreitWigner(pole, context.DirectChannels(partner).Width);
        return weight * Math.Max(0, shape.Fold(width, lowest, mass - gravitino) - onShell);
    }

    /// <summary>The width at an off-shell mass, times the growth of the vector's own width with that mass.</summary>
    private readonly struct OffShellVector(double m, double gravitino, double pole, double gaugino, double higgsino)
        : IIntegrand
    {
        // The higgsino's coupling is the pole mass, where the on-shell formula has divided by the vector's mass.
        public double At(double x) => Vector(m, gravitino, x, gaugino * Square(x / pole), higgsino);
    }

    private readonly struct OffShellTop(double m, double gravitino, MassBasis basis) : IIntegrand
    {
        public double At(double x) =>
            Chiral(m, gravitino, x, true) * TopWidth(x) / TopWidth(basis.FermionMass[Flavour.Top]);

        private double TopWidth(double top) =>
            top * TwoBody.FermionToFermionVector(new(1, 0), top, basis.FermionMass[Flavour.Bottom], basis.WMass);
    }
}
