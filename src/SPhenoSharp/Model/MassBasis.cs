using SPhenoSharp.Numerics;

namespace SPhenoSharp.Model;

/// <summary>
/// Masses and real mixing matrices of all particles, at tree level or at the poles. The rows of a mixing matrix are
/// the mass eigenstates. Whoever builds a basis fills it; nobody changes it afterwards.
/// </summary>
internal sealed class MassBasis
{
    /// <summary>Indices into <see cref="NeutralHiggsMass2"/>; the first two are CP-even.</summary>
    public const int LightHiggs = 0, HeavyHiggs = 1, NeutralGoldstone = 2, Pseudoscalar = 3;

    /// <summary>Indices into <see cref="ChargedHiggsMass2"/>.</summary>
    public const int ChargedGoldstone = 0, ChargedHiggs = 1;

    public double ZMass, WMass;

    /// <summary>By flavour. In a pole basis the five light quarks have their input masses.</summary>
    public Twelve<double> FermionMass;

    /// <summary>Signed like M₃.</summary>
    public double GluinoMass;

    /// <summary>Signed, in order of rising magnitude.</summary>
    public Four<double> NeutralinoMass;

    /// <summary>Columns: bino, wino, down-type higgsino, up-type higgsino.</summary>
    public Matrix4 N;

    /// <summary>Positive and rising.</summary>
    public Two<double> CharginoMass;

    /// <summary>U X Vᵀ is diagonal. Columns: wino, higgsino.</summary>
    public Matrix2 U, V;

    /// <summary>
    /// By flavour and state, with states as PDG codes number them: lighter and heavier in the third generation,
    /// mostly left and mostly right in the first two. A sneutrino has state 0 only.
    /// </summary>
    public Twelve<Two<double>> SfermionMass2;

    /// <summary>By flavour. Columns: left, right. The identity for sneutrinos.</summary>
    public Twelve<Matrix2> SfermionMixing;

    /// <summary>h, H, G⁰ and A. The Goldstone boson has the Z mass, as in Feynman gauge.</summary>
    public Four<double> NeutralHiggsMass2;

    /// <summary>G⁺, with the W mass, and H⁺.</summary>
    public Two<double> ChargedHiggsMass2;

    /// <summary>Rows h = (-sin α, cos α) and H = (cos α, sin α). Columns: H_d, H_u.</summary>
    public Matrix2 ScalarMixing;

    /// <summary>Rows G = (-cos β, sin β) and A or H⁺ = (sin β, cos β). Columns: H_d, H_u.</summary>
    public Matrix2 GoldstoneMixing;

    /// <summary>The angle α, between -π/2 and π/2.</summary>
    public double Alpha => Math.Atan(-ScalarMixing.M00 / ScalarMixing.M01);

    public double SfermionMass(Flavour f, int state) => Math.Sqrt(SfermionMass2[f][state]);

    /// <summary>Which of a flavour's sfermions is the lighter.</summary>
    public int LighterSfermion(Flavour f) => f.Sfermions == 2 && SfermionMass2[f][1] < SfermionMass2[f][0] ? 1 : 0;

    /// <summary>The matrix of squared masses in the basis (L, R) that has these masses and this mixing.</summary>
    public Matrix2 SfermionMatrix(Flavour f) =>
        SfermionMixing[f].Transposed * Matrix2.Diagonal(SfermionMass2[f][0], SfermionMass2[f][1]) * SfermionMixing[f];

    /// <summary>Gives the fermions, the gauge bosons and the Goldstone bosons their measured masses.</summary>
    public void SetStandardModel(StandardModelInputs inputs, double wMass)
    {
        SetGaugeBosons(inputs.ZMass, wMass);
        foreach (Flavour f in Flavour.All)
        {
            FermionMass[f] = inputs.MassOf(f);
        }
    }

    public void SetGaugeBosons(double zMass, double wMass)
    {
        (ZMass, NeutralHiggsMass2[NeutralGoldstone]) = (zMass, zMass * zMass);
        (WMass, ChargedHiggsMass2[ChargedGoldstone]) = (wMass, wMass * wMass);
    }

    public void SetHiggsAngles(double alpha, double tanBeta)
    {
        (double sin, double cos) = Math.SinCos(alpha);
        double cosBeta = 1 / Math.Sqrt(1 + tanBeta * tanBeta);
        ScalarMixing = new Matrix2(-sin, cos, cos, sin);
        GoldstoneMixing = new Matrix2(-cosBeta, tanBeta * cosBeta, tanBeta * cosBeta, cosBeta);
    }

    /// <summary>The mass for a PDG code: signed for Majorana fermions, and NaN for a code that is not here.</summary>
    public double SignedMass(int code)
    {
        code = Math.Abs(code);
        if (Pdg.IsSfermion(code))
        {
            var f = Flavour.FromCode(code % 100);
            int state = code / 1000000 - 1;
            return state < f.Sfermions ? SfermionMass(f, state) : double.NaN;
        }

        return code switch
        {
            Pdg.Gluon or Pdg.Photon => 0,
            Pdg.Z => ZMass,
            Pdg.W => WMass,
            Pdg.LightHiggs => Math.Sqrt(NeutralHiggsMass2[LightHiggs]),
            Pdg.HeavyHiggs => Math.Sqrt(NeutralHiggsMass2[HeavyHiggs]),
            Pdg.Pseudoscalar => Math.Sqrt(NeutralHiggsMass2[Pseudoscalar]),
            Pdg.ChargedHiggs => Math.Sqrt(ChargedHiggsMass2[ChargedHiggs]),
            Pdg.Gluino => GluinoMass,
            Pdg.Neutralino1 or Pdg.Neutralino2 or Pdg.Neutralino3 or Pdg.Neutralino4 =>
                NeutralinoMass[Pdg.Neutralinos.IndexOf(code)],
            Pdg.Chargino1 => CharginoMass[0],
            Pdg.Chargino2 => CharginoMass[1],
            _ => Pdg.IsFermion(code) ? FermionMass[Flavour.FromCode(code)] : double.NaN,
        };
    }
}
