using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Running;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Decays.Higgs;

/// <summary>The quarks and leptons as the Higgs bosons see them, below the scale of the sparticles.</summary>
internal sealed class StandardFermions<T>
    where T : unmanaged, INumberBase<T>
{
    private const double Cancelled = 0.2;

    private readonly Vertices<T> v;
    private readonly Twelve<double> poleMass;
    private readonly Twelve<T> ownShare;
    private readonly double topAtZ, vev;

    public StandardFermions(Spectrum spectrum, Vertices<T> vertices)
    {
        (v, vev) = (vertices, spectrum.Parameters.Vev);
        (Qcd, topAtZ) = (spectrum.Qcd, spectrum.Qcd.TopMassAtZ());
        poleMass = spectrum.Basis.FermionMass;
        poleMass[Flavour.Bottom] = BottomQuark.PoleMass(spectrum.StandardModel, Qcd);
        var terms = new TanBetaTerms<T>(v, spectrum.Parameters, Qcd);
        foreach (Flavour f in Flavour.All)
        {
            T sum = f.IsUpper ? T.One : T.One + terms.Delta(f);
            ownShare[f] = sum.Unit.Conj / Math.Max(sum.Size, 0.5 * Cancelled);
            LoopsCancelAMass |= f.Generation == 2 && sum.Size < Cancelled;
        }
    }

    /// <summary>Whether 1 + Δ of the bottom or the tau is so small that its error decides the couplings.</summary>
    public bool LoopsCancelAMass { get; }

    public QcdRunning Qcd { get; }

    /// <summary>The mass for loops and thresholds.</summary>
    public double PoleMass(Flavour f) => poleMass[f];

    /// <summary>The MS-bar mass of a quark, or the pole mass of a lepton.</summary>
    public double Mass(Flavour f, in QcdState state) =>
        f == Flavour.Top ? topAtZ * state.Up : f.IsQuark ? Qcd.Mass(f, state) : poleMass[f];

    /// <summary>
    /// The coupling S_k f̄_R f_L over mass / vev. The MSSM's Yukawa coupling gives a down-type fermion the share
    /// 1 / (1 + Δ) of its mass, and sparticle loops give it the rest from H_u. This resums the terms in tan β for H, A
    /// and H⁺, and leaves h with the Standard Model's coupling when they are heavy.
    /// </summary>
    public T Coupling(int k, Flavour f)
    {
        T down = vev * v.NeutralShare(k, 0) / v.V1, up = vev * v.NeutralShare(k, 1) / v.V2;
        return f.IsUpper ? up : Resummed(f, down, Vertices<T>.Parity(k) * up.Conj);
    }

    /// <summary>The same for f̄_R, the left-handed partner of f and the charged Higgs boson.</summary>
    public T ChargedCoupling(Flavour f)
    {
        var down = Num<T>.Of(vev * v.ChargedShare(MassBasis.ChargedHiggs, 0) / v.V1);
        var up = Num<T>.Of(vev * v.ChargedShare(MassBasis.ChargedHiggs, 1) / v.V2);
        return f.IsUpper ? up : Resummed(f, down, -up);
    }

    private T Resummed(Flavour f, T own, T other) => ownShare[f] * own + (T.One - ownShare[f]) * other;
}
