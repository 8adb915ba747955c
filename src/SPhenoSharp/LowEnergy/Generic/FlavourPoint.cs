using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Solver;

namespace SPhenoSharp.LowEnergy;

/// <summary>
/// Any spectrum in complex form and with a CKM matrix: its pole masses, and its couplings at the sparticles' scale.
/// </summary>
/// <remarks>
/// A spectrum without generation mixing keeps its masses. Its up and down squarks stay aligned with their quarks, but
/// for what the RGEs induce in a model with a high scale.
/// </remarks>
internal sealed class FlavourPoint
{
    private readonly FermionLoops?[] loops = new FermionLoops?[4];

    /// <param name="spectrum">The spectrum.</param>
    /// <param name="ckm">The measured CKM matrix in the spectrum's phase convention, if that is not the usual.</param>
    public FlavourPoint(Spectrum spectrum, FlavourMatrix? ckm = null)
    {
        Spectrum = spectrum.ByFlavour;
        Measured = ckm ?? spectrum.StandardModel.Ckm.Matrix;
        Own = spectrum.Basis.Beyond is null
            ? new(spectrum.Parameters with { Beyond = new() }, Copy(spectrum.Basis))
            : new(spectrum.Parameters, spectrum.Basis);
    }

    public Spectrum Spectrum { get; }

    /// <summary>The measured CKM matrix.</summary>
    public FlavourMatrix Measured { get; }

    /// <summary>The vertices of the spectrum as it is. They serve the leptons, and the quarks' own moments.</summary>
    public Vertices<Complex> Own { get; }

    /// <summary>The vertices with the CKM matrix, phase included, and the squark mixing that comes with it.</summary>
    public Vertices<Complex> WithCkm => field ??= AddCkm();

    /// <summary>
    /// The CKM matrix between the quarks of <see cref="Loops"/>, by which amplitudes are to be divided. Where it is
    /// the only source of mixing, this is not the measured matrix but what the self-energies make of that one. The
    /// quotient is then the same as if the MSSM's matrix had been tuned to give the measured one.
    /// </summary>
    public FlavourMatrix Ckm => HasMixing ? Measured : Measured * Loops(FermionKind.Down).LeftRotation.Adjoint;

    private bool HasCkm => Own.Parameters.Beyond!.Ckm != FlavourMatrix.Identity;

    /// <summary>Whether the spectrum's own quarks or squarks mix between the generations.</summary>
    private bool HasMixing
    {
        get
        {
            bool any = HasCkm;
            foreach (Flavour f in Flavour.All)
            {
                foreach (Flavour g in new Block<Complex>(f))
                {
                    any |= f.IsQuark && f != g && Own.Basis.Sfermions<Complex>(f, g) != default;
                }
            }

            return any;
        }
    }

    /// <summary>The sparticles' loops on the fermions of one kind.</summary>
    public FermionLoops Loops(FermionKind kind) =>
        loops[(int)kind] ??= new FermionLoops(kind is FermionKind.Down or FermionKind.Up ? WithCkm : Own, kind);

    /// <summary>A complex basis with the same masses and mixing.</summary>
    public static MassBasis Copy(MassBasis from)
    {
        var to = MassBasis.For<Complex>(from.Mixes);
        (to.ZMass, to.WMass, to.FermionMass) = (from.ZMass, from.WMass, from.FermionMass);
        (to.CharginoMass, to.SfermionMass2) = (from.CharginoMass, from.SfermionMass2);
        (to.NeutralHiggsMass2, to.ChargedHiggsMass2) = (from.NeutralHiggsMass2, from.ChargedHiggsMass2);
        (to.ScalarMixing, to.GoldstoneMixing) = (from.ScalarMixing, from.GoldstoneMixing);
        (to.GluinoMass, to.NeutralinoMass) = (Math.Abs(from.GluinoMass), from.NeutralinoMass);
        ComplexMixing mixing = to.Beyond!;
        if (from.Beyond is { } own)
        {
            (mixing.Gluino, mixing.N, mixing.U, mixing.V) = (own.Gluino, own.N, own.U, own.V);
            (mixing.Sfermions, mixing.Higgs) = (own.Sfermions, own.Higgs);
            return to;
        }

        mixing.Gluino = PhaseOf(from.GluinoMass);
        (mixing.U, mixing.V) = (Matrix2<Complex>.Of(from.U), Matrix2<Complex>.Of(from.V));
        for (int i = 0; i < 4; i++)
        {
            to.NeutralinoMass[i] = Math.Abs(from.NeutralinoMass[i]);
            for (int j = 0; j < 4; j++)
            {
                mixing.N[i, j] = PhaseOf(from.NeutralinoMass[i]) * from.N[i, j];
            }
        }

        foreach (Flavour f in Flavour.All)
        {
            to.Sfermions<Complex>(f, f) = Matrix2<Complex>.Of(from.SfermionMixing[f]);
        }

        return to;

        static Complex PhaseOf(double mass) => mass < 0 ? Complex.ImaginaryOne : Complex.One;
    }

    private static bool HasPhase(in FlavourMatrix v) =>
        Math.Abs((v[0, 1] * v[1, 2] * v[0, 2].Conj * v[1, 1].Conj).Imaginary) > 1e-14;

    private Vertices<Complex> AddCkm()
    {
        RunningParameters before = Own.Parameters;
        ComplexTerms terms = before.Beyond!;
        Vertices<Complex> start = HasMixing ? RunningMixing.OfSquarks(Own) : Own;
        if (HasCkm && (HasPhase(terms.Ckm) || !HasPhase(Measured)))
        {
            return start;
        }

        // A spectrum with real mixing has the angles, with their thresholds, and lacks the phase.
        FlavourMatrix ckm = HasCkm
            ? terms.Ckm * Spectrum.StandardModel.Ckm.WithoutPhase.Adjoint * Measured
            : Measured;
        RunningParameters after = before with { Beyond = terms with { Ckm = ckm } };
        if (Spectrum is { HighScaleParameters: not null, Boundary: { } boundary })
        {
            ComplexTerms with = boundary.WithInducedMixing(Spectrum.Parameters, ckm).Beyond!;
            ComplexTerms without = Spectrum.Parameters.Beyond is null
                ? terms
                : boundary.WithInducedMixing(Spectrum.Parameters, terms.Ckm).Beyond!;
            after = after with
            {
                Beyond = after.Beyond! with
                {
                    TU = terms.TU + with.TU - without.TU,
                    TD = terms.TD + with.TD - without.TD,
                    MQ2 = terms.MQ2 + with.MQ2 - without.MQ2,
                    MU2 = terms.MU2 + with.MU2 - without.MU2,
                    MD2 = terms.MD2 + with.MD2 - without.MD2,
                },
            };
        }
        else if (!HasMixing)
        {
            return new(after, Own.Basis);
        }

        MassBasis basis = Copy(start.Basis);
        Shift(basis, Flavour.Bottom, before, after);
        Shift(basis, Flavour.Top, before, after);
        return new(after, basis);
    }

    /// <summary>Adds to the squarks' pole mass matrix what the running one gains between two sets of terms.</summary>
    private static void Shift(MassBasis basis, Flavour member, in RunningParameters before, in RunningParameters after)
    {
        SfermionBlock<Complex> block = new(member, stackalloc Matrix2<Complex>[SfermionBlock<Complex>.Length]);
        foreach (Flavour f in new Block<Complex>(member))
        {
            foreach (Flavour g in new Block<Complex>(member))
            {
                block[f, g] = basis.InFields<Complex>(basis.SfermionMass2, f, g)
                    + (TreeMasses.Sfermions<Complex>(after, f, g) - TreeMasses.Sfermions<Complex>(before, f, g));
            }
        }

        block.Diagonalise(basis);
    }
}
