using System.Numerics;
using SPhenoSharp.Breaking;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Formats;

/// <summary>
/// The phases and the matrices among the running parameters of another generator's spectrum. What the file lacks comes
/// from the tree-level mass matrices, read backwards.
/// </summary>
internal sealed class ComplexParameters(
    SlhaDocument document, ExternalParameters file, MassBasis basis, FieldRotation turn, InputLog log)
{
    /// <summary>Adds them to the real parts.</summary>
    public RunningParameters AddTo(RunningParameters p, StandardModelInputs sm, FlavourSwitches switches)
    {
        p = p with
        {
            Couplings = p.Couplings with
            {
                Yu = turn.Yukawas(FermionKind.Up) ?? p.Couplings.Yu,
                Yd = turn.Yukawas(FermionKind.Down) ?? p.Couplings.Yd,
                Ye = turn.Yukawas(FermionKind.Lepton) ?? p.Couplings.Ye,
            },
        };
        Matrix2<Complex> charginos = ExternalParameters.CharginoMatrix(basis);
        Complex mu = Term("HMIX", 1) ?? charginos.M11;
        (SoftTerms soft, ComplexTerms beyond, _) = (new ComplexSoftTerms(p.Soft, p.Couplings)
        {
            M1 = Term("MSOFT", 1) ?? basis.NeutralinoMatrix<Complex>()[0, 0],
            M2 = Term("MSOFT", 2) ?? charginos.M00,
            M3 = Term("MSOFT", 3) ?? GluinoMass(),
            TU = Trilinears('U', FermionKind.Up, p, mu),
            TD = Trilinears('D', FermionKind.Down, p, mu),
            TE = Trilinears('E', FermionKind.Lepton, p, mu),
            MQ2 = Masses("MSQ2", p.Soft.MQ2, FermionKind.Down, 0),
            MU2 = Masses("MSU2", p.Soft.MU2, FermionKind.Up, 1),
            MD2 = Masses("MSD2", p.Soft.MD2, FermionKind.Down, 1),
            ML2 = Masses("MSL2", p.Soft.ML2, FermionKind.Lepton, 0),
            ME2 = Masses("MSE2", p.Soft.ME2, FermionKind.Lepton, 1),
        }).Split();
        (double size, Complex phase) = ComplexTerms.Split(mu, 1);
        FlavourMatrix ckm = switches.Cp == CpViolation.None ? sm.Ckm.WithoutPhase : sm.Ckm.Matrix;
        beyond = !switches.Mixing ? beyond : beyond with
        {
            Ckm = turn.Ckm ?? Unitary("VCKM") ?? ckm,
            Pmns = Unitary("UPMNS") ?? sm.Pmns.Matrix,
        };
        return p with { Mu = size, Soft = soft, Beyond = beyond with { MuPhase = phase } };
    }

    private Complex? Term(string name, int key) => file.Block(name, 1).Value(key) is { } real
        ? new Complex(real, file.Block("IM" + name, 1).Value(key, "an imaginary part", Allowed.Mass) ?? 0)
        : null;

    // No mixing block holds the gluino's phase.
    private Complex GluinoMass()
    {
        double? given = new NumberBlock(document, "EXTPAR", 1, log).Value(3);
        var phase = new Complex(
            given ?? document.Value("MASS.1000021") ?? 1, new NumberBlock(document, "IMEXTPAR", 1, log).Value(3) ?? 0);
        return basis.GluinoMass * phase.Unit;
    }

    // An entry of a block; null if neither its real nor its imaginary part is there.
    private Func<int, int, Complex?> Entries(string name)
    {
        NumberBlock real = file.SoftMatrix(name), imaginary = file.SoftMatrix("IM" + name);
        return (i, j) => real.Has(i + 1, j + 1) || imaginary.Has(i + 1, j + 1)
            ? new Complex(real.Value(i + 1, j + 1) ?? 0, imaginary.Value(i + 1, j + 1) ?? 0)
            : null;
    }

    // Some programs write only the moduli or the real parts.
    private FlavourMatrix? Unitary(string name)
    {
        Func<int, int, Complex?> entry = Entries(name);
        var matrix = FlavourMatrix.Of((i, j) => entry(i, j) ?? 0);
        return (matrix * matrix.Adjoint - FlavourMatrix.Identity).Size < 1e-6 ? matrix : null;
    }

    private Matrix2<Complex> Pole(FermionKind kind, int i, int j) =>
        basis.InFields<Complex>(basis.SfermionMass2, new Flavour(kind, i), new Flavour(kind, j));

    private FlavourMatrix Masses(string name, Triple diagonal, FermionKind kind, int side)
    {
        Func<int, int, Complex?> entry = Entries(name);
        bool isGiven = entry(0, 0) is not null;
        var matrix = FlavourMatrix.Of((i, j) => i == j ? diagonal[i]
            : isGiven ? entry(i, j) ?? entry(j, i)?.Conj ?? 0
            : Pole(kind, i, j)[side, side]);
        FlavourMatrix rotation = !isGiven ? FlavourMatrix.Identity : side == 0 ? turn.Left(kind) : turn.Right(kind);
        return (rotation * matrix * rotation.Adjoint).HermitianPart;
    }

    // The right-left entry of the mass matrix is (v_own T - v_other μ* Y) / √2.
    private FlavourMatrix Trilinears(char letter, FermionKind kind, RunningParameters p, Complex mu)
    {
        Func<int, int, Complex?> t = Entries($"T{letter}"), a = Entries($"A{letter}");
        if (t(2, 2) is not null)
        {
            return turn.Right(kind) * FlavourMatrix.Of((i, j) => t(i, j) ?? 0) * turn.Left(kind).Adjoint;
        }

        (double own, double other) = kind == FermionKind.Up ? (p.SinBeta, p.CosBeta) : (p.CosBeta, p.SinBeta);
        return FlavourMatrix.Of((i, j) =>
        {
            double y = i == j ? p.Yukawa(new Flavour(kind, i)) : 0;
            return (i == j ? a(i, i) * y : null)
                ?? (i == j && i < 2 ? 0 : (Sqrt2 * Pole(kind, i, j).M10 / p.Vev + mu.Conj * y * other) / own);
        });
    }
}
