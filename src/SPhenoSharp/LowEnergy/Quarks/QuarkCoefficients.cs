using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.LowEnergy;

/// <summary>
/// The Wilson coefficients of down-type quarks beyond the Standard Model: those of the sparticles, matched at their
/// scale, and those of the Higgs bosons. They are in the phase convention of the measured CKM matrix. Generations count
/// from 0, so that b → s has <c>to</c> = 1 and <c>from</c> = 2.
/// </summary>
internal sealed class QuarkCoefficients
{
    private readonly FlavourPoint point;
    private readonly Vertices<Complex> v;
    private readonly FermionLoops down;
    private readonly ChargedHiggsLoops higgs;
    private readonly FlavourMatrix own;
    private readonly Lazy<(ChiralMatrix Z, ChiralMatrix Radius)> penguins;
    private readonly Lazy<Dipoles> dipoles;

    public QuarkCoefficients(FlavourPoint point)
    {
        (this.point, v, down, own) = (point, point.WithCkm, point.Loops(FermionKind.Down), point.Ckm);
        Strong = new(point.Spectrum.Qcd);
        Top = new(Inputs, Strong);
        higgs = new(point, Strong);
        LoopFamily family = higgs.Family;
        penguins = new(() =>
            (down.Z + higgs.Z(), down.Radius() + family.Radius(family.FermionCharge, family.ScalarCharge)));
        dipoles = new(() => Matched(down.PhotonDipole(), down.GluonDipole(), SparticleScale)
            + Matched(family.PhotonDipole(down.Masses), family.GluonDipole(down.Masses), higgs.Scale));
    }

    public StandardModelInputs Inputs => point.Spectrum.StandardModel;

    /// <summary>The measured CKM matrix.</summary>
    public FlavourMatrix Ckm => point.Measured;

    public StrongRunning Strong { get; }

    public TopLoops Top { get; }

    /// <summary>m_c(m_c).</summary>
    public double CharmMass => point.Spectrum.Qcd.CharmAtOwnScale;

    /// <summary>
    /// Of b → s at <see cref="StrongRunning.TopScale"/>, in H = -(4 G_F / √2) V_tb V_ts* C₇ (e / 16π²) m_b
    /// s̄ σ^μν F_μν P_R b, where the Standard Model has C₇ = -0.19.
    /// </summary>
    public Dipoles Dipoles => dipoles.Value;

    private double SparticleScale => Math.Max(v.Parameters.Scale, StrongRunning.TopScale);

    private double Vev2 => InverseSqrt2 / Inputs.FermiConstant;

    /// <summary>The CKM factor of an up-type quark in the loop: V_tb V_ts* for the top in b → s.</summary>
    public Complex Link(int to, int from, int up = 2) => Ckm[up, to].Conj * Ckm[up, from];

    /// <summary>
    /// The amplitude with a pair of charged leptons of one generation. Its scalar terms are divided by the masses of
    /// the two quarks, added, and of the lepton, which makes them independent of the scale.
    /// </summary>
    public FourFermion Leptons(int to, int from, int generation)
    {
        FermionLoops leptons = point.Loops(FermionKind.Lepton);
        double vev = v.Parameters.Vev / Math.Sqrt(Vev2), mass = leptons.Masses[generation];
        FourFermion sum = down.Boxes(to, from, leptons, generation, generation)
            + ZExchange(to, from, Flavour.Electron)
            + FourFermion.Vectors(-v.E * v.E, penguins.Value.Radius[to, from], Chiral<Complex>.Of(1, 1))
            + higgs.Scalars(to, from, vev * leptons.ChargedHiggs(MassBasis.ChargedHiggs)[generation, generation])
            + NeutralHiggs(to, from, leptons, generation, generation);
        Complex factor = ToMeasured(to, from);
        return sum.Scaled(factor, factor / (mass * (down.Masses[to] + down.Masses[from])));
    }

    /// <summary>The amplitude with a neutrino and an antineutrino of any two generations.</summary>
    public FourFermion Neutrinos(int to, int from, int neutrino, int antineutrino)
    {
        FourFermion sum = down.Boxes(to, from, point.Loops(FermionKind.Neutrino), neutrino, antineutrino);
        return (neutrino == antineutrino ? sum + ZExchange(to, from, Flavour.Electron.Partner) : sum)
            .Scaled(ToMeasured(to, from), 0);
    }

    /// <summary>
    /// The ΔF = 2 amplitude at a meson's scale: all boxes, and the exchange of neutral Higgs bosons between two
    /// penguins (Buras, Chankowski, Rosiek and Slawianowska, hep-ph/0210145).
    /// </summary>
    public MixingCoefficients Mixing(int to, int from, double scale)
    {
        (FourFermion direct, FourFermion crossed) = Box.Of(down.Line(2, to, from), down.Line(2, to, from));
        BoxLine line = new(down.Families[2], down.Families[0], to, from);
        (FourFermion mixedDirect, FourFermion mixedCrossed) = Box.Of(line, line);
        FourFermion colourless = down.Boxes(to, from, down, to, from) + NeutralHiggs(to, from, down, to, from);

        // The colours of two gluinos are Tᵇ Tᵃ ⊗ Tᵃ Tᵇ and Tᵇ Tᵃ ⊗ Tᵇ Tᵃ. One has Tᵃ ⊗ Tᵃ, and either place in the box.
        MixingCoefficients sparticles = MixingCoefficients.Of(colourless, 1, 0)
            + MixingCoefficients.Of(direct, 1.0 / 36, 7.0 / 12) + MixingCoefficients.Of(crossed, 5.0 / 18, -1.0 / 6)
            + MixingCoefficients.Of(2 * (mixedDirect + mixedCrossed), -1.0 / 6, 0.5);
        double below = Strong.Below(scale);
        MixingCoefficients c = StrongRunning.Run(sparticles, Strong.Above(SparticleScale) + below)
            + StrongRunning.Run(higgs.Mixing(to, from), Strong.Above(higgs.Scale) + below);
        Complex factor = ToMeasured(to, from) * ToMeasured(to, from);
        return new(factor * c.C1, factor * c.C2, factor * c.C3, factor * c.C4, factor * c.C5);
    }

    /// <summary>
    /// The amplitude of H⁺ over that of the W in B⁺ → τ⁺ ν, for a neutrino's flavour and a meson's mass (Akeroyd and
    /// Recksiegel, hep-ph/0306037).
    /// </summary>
    public Complex ChargedCurrent(int neutrino, double mass)
    {
        FermionLoops leptons = point.Loops(FermionKind.Lepton);
        LoopFamily family = higgs.Family;
        Complex quark = (family.Right(0, 0)[2] - family.Left(0, 0)[2]) / (own[0, 2] * down.Masses[2]);
        Complex tau = leptons.ChargedHiggs(MassBasis.ChargedHiggs)[2, neutrino] / leptons.Masses[2];
        return -0.5 * Math.Sqrt(Vev2) * v.Parameters.Vev * mass * mass / family.Scalars[0].Squared * quark * tau;
    }

    private Complex ToMeasured(int to, int from) =>
        own[2, to].Conj * own[2, from] is var link && link != 0 ? Link(to, from) / link : 1;

    private Dipoles Matched(in ChiralMatrix photon, in ChiralMatrix gluon, double scale)
    {
        Complex factor = 4 * PiSquared * Vev2 / (own[2, 1].Conj * own[2, 2] * down.Masses[2]);
        return StrongRunning.Run(
            new(factor * photon.R[1, 2], factor * gluon.R[1, 2], factor * photon.L[1, 2], factor * gluon.L[1, 2]),
            Strong.Above(scale));
    }

    private FourFermion ZExchange(int to, int from, Flavour lepton) =>
        FourFermion.Vectors(-4 / (v.GZ * v.GZ * Vev2), penguins.Value.Z[to, from], v.ZFermion(lepton));

    private FourFermion NeutralHiggs(int to, int from, FermionLoops other, int otherTo, int otherFrom)
    {
        FourFermion sum = default;
        foreach (int k in (ReadOnlySpan<int>)[MassBasis.LightHiggs, MassBasis.HeavyHiggs, MassBasis.Pseudoscalar])
        {
            sum += FourFermion.Scalars(
                1 / v.Basis.NeutralHiggsMass2[k], down.Higgs(k)[to, from], other.Higgs(k)[otherTo, otherFrom]);
        }

        return sum;
    }
}
