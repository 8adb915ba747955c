using System.Numerics;
using System.Runtime.CompilerServices;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Model;

/// <summary>
/// Masses and mixing matrices of all particles, at tree level or at the poles. The rows of a mixing matrix are the mass
/// eigenstates. Whoever builds a basis fills it; nobody changes it afterwards. A complex point has the sparticles'
/// mixing in <see cref="Beyond"/>, and NaN in the real matrices; the generic accessors serve both kinds.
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
    /// mostly left and mostly right in the first two. A sneutrino has state 0 only. Where generations mix, a state has
    /// the flavour of which it has most.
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

    /// <summary>The mixing of a complex point; null on a real one.</summary>
    public ComplexMixing? Beyond { get; private init; }

    /// <summary>Whether a sfermion may have fields of several generations.</summary>
    public bool Mixes => Beyond is { SfermionsMix: true };

    /// <summary>The angle α, between -π/2 and π/2.</summary>
    public double Alpha => Math.Atan(-ScalarMixing.M00 / ScalarMixing.M01);

    /// <summary>An empty basis for real or for complex mixing; the latter between generations unless denied.</summary>
    public static MassBasis For<T>(bool mixes = true)
        where T : unmanaged, INumberBase<T>
    {
        if (!Num<T>.IsComplex)
        {
            return new MassBasis();
        }

        Matrix2 none = double.NaN * Matrix2.Identity;
        MassBasis basis = new() { Beyond = new() { SfermionsMix = mixes }, U = none, V = none };
        ((Span<Matrix2>)basis.SfermionMixing).Fill(none);
        for (int i = 0; i < 16; i++)
        {
            basis.N[i / 4, i % 4] = double.NaN;
        }

        return basis;
    }

    /// <summary>N, with N* M N† diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Matrix4<T> Neutralinos<T>()
        where T : unmanaged, INumberBase<T> => ref Num<T>.IsComplex
        ? ref Unsafe.As<Matrix4<Complex>, Matrix4<T>>(ref Beyond!.N)
        : ref Unsafe.As<Matrix4, Matrix4<T>>(ref N);

    /// <summary>U, with U* X V† diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Matrix2<T> NegativeCharginos<T>()
        where T : unmanaged, INumberBase<T> => ref Num<T>.IsComplex
        ? ref Unsafe.As<Matrix2<Complex>, Matrix2<T>>(ref Beyond!.U)
        : ref Unsafe.As<Matrix2, Matrix2<T>>(ref U);

    /// <summary>V.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Matrix2<T> PositiveCharginos<T>()
        where T : unmanaged, INumberBase<T> => ref Num<T>.IsComplex
        ? ref Unsafe.As<Matrix2<Complex>, Matrix2<T>>(ref Beyond!.V)
        : ref Unsafe.As<Matrix2, Matrix2<T>>(ref V);

    /// <summary>
    /// The part of R, with R M² R† diagonal, whose rows are the states of one flavour, and whose columns are the left
    /// and the right field of another in its block.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Matrix2<T> Sfermions<T>(Flavour states, Flavour fields)
        where T : unmanaged, INumberBase<T> => ref Num<T>.IsComplex
        ? ref Unsafe.As<Matrix2<Complex>, Matrix2<T>>(ref Beyond!.Sfermions[states][fields.Generation])
        : ref Unsafe.As<Matrix2, Matrix2<T>>(ref SfermionMixing[states]);

    /// <summary>
    /// R† diag(values) R between the left and right fields of two flavours, for one value for each state.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Matrix2<T> InFields<T>(in Twelve<Two<double>> values, Flavour f, Flavour g)
        where T : unmanaged, INumberBase<T>
    {
        Matrix2<T> sum = default;
        foreach (Flavour states in new Block<T>(f, Num<T>.IsComplex && Mixes))
        {
            ref readonly Matrix2<T> r = ref Sfermions<T>(states, f);
            (double first, double second) = (values[states][0], values[states][1]);
            sum += new Matrix2<T>(r.M00.Conj * first, r.M10.Conj * second, r.M01.Conj * first, r.M11.Conj * second)
                * Sfermions<T>(states, g);
        }

        return sum;
    }

    /// <summary>The matrix Nᵀ diag(m) N that has the neutralinos' masses and mixing.</summary>
    public Matrix4<T> NeutralinoMatrix<T>()
        where T : unmanaged, INumberBase<T>
    {
        Matrix4<T> masses = default;
        for (int i = 0; i < 4; i++)
        {
            masses[i, i] = Num<T>.Of(NeutralinoMass[i]);
        }

        return Neutralinos<T>().Transposed() * masses * Neutralinos<T>();
    }

    /// <summary>The share of S_k in the real and in the imaginary part of doublet 0 (H_d) or 1 (H_u).</summary>
    public (double Even, double Odd) HiggsShare(int k, int doublet) => Beyond is { } mixed
        ? (mixed.Higgs[k, 0] * ScalarMixing[0, doublet] + mixed.Higgs[k, 1] * ScalarMixing[1, doublet],
            mixed.Higgs[k, 2] * GoldstoneMixing[0, doublet] + mixed.Higgs[k, 3] * GoldstoneMixing[1, doublet])
        : k < 2 ? (ScalarMixing[k, doublet], 0) : (0, GoldstoneMixing[k - 2, doublet]);

    public double SfermionMass(Flavour f, int state) => Math.Sqrt(SfermionMass2[f][state]);

    /// <summary>Which of a flavour's sfermions is the lighter.</summary>
    public int LighterSfermion(Flavour f) => f.Sfermions == 2 && SfermionMass2[f][1] < SfermionMass2[f][0] ? 1 : 0;

    /// <summary>The matrix of squared masses in the basis (L, R) that has these masses and this mixing.</summary>
    public Matrix2 SfermionMatrix(Flavour f) => InFields<double>(SfermionMass2, f, f);

    /// <summary>The same on any point; where generations mix, the part of this flavour.</summary>
    public Matrix2<Complex> OwnPart(Flavour f) =>
        Beyond is null ? Matrix2<Complex>.Of(SfermionMatrix(f)) : InFields<Complex>(SfermionMass2, f, f);

    /// <summary>
    /// The squared mass that a sfermion has in another basis of the same point: the mean over the states that it
    /// consists of there. That does not depend on how either basis has labelled its states.
    /// </summary>
    public double Mass2In(MassBasis other, Flavour f, int state) =>
        Beyond is null ? Mass2In<double>(other, f, state) : Mass2In<Complex>(other, f, state);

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

    private double Mass2In<T>(MassBasis other, Flavour f, int state)
        where T : unmanaged, INumberBase<T>
    {
        double sum = 0;
        foreach (Flavour g in new Block<T>(f))
        {
            Matrix2<T> overlap = default;
            foreach (Flavour field in new Block<T>(f))
            {
                overlap += Sfermions<T>(f, field) * other.Sfermions<T>(g, field).Adjoint;
            }

            sum += overlap[state, 0].Norm * other.SfermionMass2[g][0]
                + overlap[state, 1].Norm * other.SfermionMass2[g][1];
        }

        return sum;
    }
}
