using System.Numerics;
using SPhenoSharp.Breaking;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Solver;

// The mixing matrices as the accords have them, on real and on complex points.
public sealed partial class Spectrum
{
    /// <summary>
    /// Whether the masses of Majorana fermions carry signs that keep their mixing real, although
    /// <see cref="Basis"/> has them positive. That is so for users, where only the CKM phase can violate CP.
    /// </summary>
    private bool ShowsSigns => byFlavour is not null && Basis.Beyond is not null && Switches.Cp != CpViolation.All;

    /// <summary>An entry of Block NMIX, with its indices from 1 to 4: the real part, where it is complex.</summary>
    public double NeutralinoMixing(int row, int column) => ComplexNeutralinoMixing(row, column).Real;

    /// <summary>An entry of Block UMIX, with its indices from 1 to 2: the real part, where it is complex.</summary>
    public double CharginoMixingU(int row, int column) => ComplexCharginoMixingU(row, column).Real;

    /// <summary>An entry of Block VMIX, with its indices from 1 to 2: the real part, where it is complex.</summary>
    public double CharginoMixingV(int row, int column) => ComplexCharginoMixingV(row, column).Real;

    /// <summary>
    /// An entry of the left-right mixing for a fermion's PDG code: 6 gives Block STOPMIX. Where that is complex, this
    /// is its real part; where generations mix, the rows are the two states that have most of this flavour.
    /// <see cref="SfermionComponent"/> gives the whole.
    /// </summary>
    public double SfermionMixing(int fermion, int row, int column)
    {
        Flavour f = Pdg.IsFermion(fermion)
            ? Flavour.FromCode(fermion)
            : throw new ArgumentOutOfRangeException(nameof(fermion), fermion, "Not the code of a quark or a lepton.");
        return Part(f, f.Generation)[Index(row, 2), Index(column, 2)].Real;
    }

    /// <summary>An entry of Blocks NMIX and IMNMIX, for the masses of <see cref="SignedMass"/>.</summary>
    public Complex ComplexNeutralinoMixing(int row, int column)
    {
        (int i, int j) = (Index(row, 4), Index(column, 4));
        return Basis.Beyond is not { } mixed ? Basis.N[i, j]
            : ShowsSigns && IsImaginary(mixed, i) ? new Complex(mixed.N[i, j].Imaginary, -mixed.N[i, j].Real)
            : mixed.N[i, j];
    }

    /// <summary>An entry of Blocks UMIX and IMUMIX.</summary>
    public Complex ComplexCharginoMixingU(int row, int column) => Basis.Beyond is { } mixed
        ? mixed.U[Index(row, 2), Index(column, 2)] * CharginoPhase(mixed, row - 1).Conj
        : Basis.U[Index(row, 2), Index(column, 2)];

    /// <summary>An entry of Blocks VMIX and IMVMIX.</summary>
    public Complex ComplexCharginoMixingV(int row, int column) => Basis.Beyond is { } mixed
        ? mixed.V[Index(row, 2), Index(column, 2)] * CharginoPhase(mixed, row - 1)
        : Basis.V[Index(row, 2), Index(column, 2)];

    /// <summary>An entry in a sfermion's row of Block USQMIX, DSQMIX, SELMIX or SNUMIX, with its IM block.</summary>
    /// <param name="code">The sfermion's PDG code in this spectrum.</param>
    /// <param name="column">1 to 3 for the left fields of the generations, and 4 to 6 for the right ones.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such sfermion or column.</exception>
    public Complex SfermionComponent(int code, int column)
    {
        if (!Pdg.IsSfermion(code) || !Pdg.MssmParticles.Contains(code))
        {
            throw new ArgumentOutOfRangeException(nameof(code), code, "Not the code of a sfermion.");
        }

        int own = Inside(code);
        var f = Flavour.FromCode(own % 100);
        (int side, int generation) = Math.DivRem(Index(column, 3 * f.Sfermions), 3);
        return Part(f, generation)[own / 1000000 - 1, side];
    }

    /// <summary>An entry in a neutral Higgs boson's row of Block CVHMIX.</summary>
    /// <param name="code">25, 35 or 36.</param>
    /// <param name="column">1 and 2 for the real parts of H_d and H_u, and 3 and 4 for their imaginary parts.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such boson or column.</exception>
    public double HiggsComponent(int code, int column)
    {
        int slot = Inside(code) switch
        {
            Pdg.LightHiggs => MassBasis.LightHiggs,
            Pdg.HeavyHiggs => MassBasis.HeavyHiggs,
            Pdg.Pseudoscalar => MassBasis.Pseudoscalar,
            _ => throw new ArgumentOutOfRangeException(nameof(code), code, "Not the code of a neutral Higgs boson."),
        };
        (double even, double odd) = Basis.HiggsShare(slot, Index(column, 4) % 2);
        return column <= 2 ? even : odd;
    }

    private static bool IsImaginary(ComplexMixing mixed, int row)
    {
        double sum = 0;
        for (int j = 0; j < 4; j++)
        {
            sum += (mixed.N[row, j] * mixed.N[row, j]).Real;
        }

        return sum < 0;
    }

    private static int Index(int index, int size) => index >= 1 && index <= size
        ? index - 1
        : throw new ArgumentOutOfRangeException(nameof(index), index, $"An index runs from 1 to {size}.");

    private double MajoranaSign(int code) => !ShowsSigns ? 1
        : code == Pdg.Gluino ? Math.CopySign(1, Parameters.M3<Complex>().Real)
        : Pdg.Neutralinos.IndexOf(code) is >= 0 and int row && IsImaginary(Basis.Beyond!, row) ? -1 : 1;

    // A chargino's phase is free. This one makes U real where it can be.
    private Complex CharginoPhase(ComplexMixing mixed, int row) =>
        ShowsSigns ? mixed.U[row, mixed.U[row, 0].Norm > 0.5 ? 0 : 1].Unit : 1;

    private Matrix2<Complex> Part(Flavour states, int generation) => Basis.Beyond is not null
        ? Basis.Sfermions<Complex>(states, new Flavour(states.Kind, generation))
        : generation == states.Generation ? Matrix2<Complex>.Of(Basis.SfermionMixing[states]) : default;
}
