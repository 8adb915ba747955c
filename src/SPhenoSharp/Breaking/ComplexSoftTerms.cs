using System.Numerics;
using SPhenoSharp.Model;
using static SPhenoSharp.Model.FlavourMatrix;

namespace SPhenoSharp.Breaking;

/// <summary>
/// Soft terms with phases and generation mixing, in GeV and GeV², in the super-CKM basis of SLHA2 (arXiv:0801.0045).
/// A T matrix has the right-handed field as its row. The mass matrices are Hermitian, and those of the doublets are in
/// the basis of the down-type quarks and the charged leptons.
/// </summary>
public sealed record ComplexSoftTerms
{
    private static readonly ComplexTerms Nothing = new();

    private readonly Couplings couplings;

    /// <summary>Starts from real, diagonal terms, which also give the Higgs masses.</summary>
    /// <param name="soft">Those terms.</param>
    /// <param name="couplings">The couplings at their scale, which turn A into T.</param>
    public ComplexSoftTerms(SoftTerms soft, Couplings couplings)
        : this(soft, couplings, Nothing)
    {
    }

    internal ComplexSoftTerms(in SoftTerms soft, in Couplings couplings, ComplexTerms z)
    {
        (Start, this.couplings) = (soft, couplings);
        (M1, M2, M3) = (soft.M1 * z.M1Phase, soft.M2 * z.M2Phase, soft.M3 * z.M3Phase);
        TU = ComplexTerms.Trilinears(couplings.Yu, soft.Au) + z.TU;
        TD = ComplexTerms.Trilinears(couplings.Yd, soft.Ad) + z.TD;
        TE = ComplexTerms.Trilinears(couplings.Ye, soft.Ae) + z.TE;
        (MQ2, MU2, MD2) = (Diagonal(soft.MQ2) + z.MQ2, Diagonal(soft.MU2) + z.MU2, Diagonal(soft.MD2) + z.MD2);
        (ML2, ME2) = (Diagonal(soft.ML2) + z.ML2, Diagonal(soft.ME2) + z.ME2);
    }

    /// <summary>The bino mass.</summary>
    public Complex M1 { get; init; }

    /// <summary>The wino mass.</summary>
    public Complex M2 { get; init; }

    /// <summary>The gluino mass.</summary>
    public Complex M3 { get; init; }

    /// <summary>The trilinear couplings of the up-type squarks.</summary>
    public FlavourMatrix TU { get; init; }

    /// <summary>Those of the down-type squarks.</summary>
    public FlavourMatrix TD { get; init; }

    /// <summary>Those of the charged sleptons.</summary>
    public FlavourMatrix TE { get; init; }

    /// <summary>The squared masses of the squark doublets.</summary>
    public FlavourMatrix MQ2 { get; init; }

    /// <summary>Those of the right-handed up-type squarks.</summary>
    public FlavourMatrix MU2 { get; init; }

    /// <summary>Those of the right-handed down-type squarks.</summary>
    public FlavourMatrix MD2 { get; init; }

    /// <summary>Those of the slepton doublets.</summary>
    public FlavourMatrix ML2 { get; init; }

    /// <summary>Those of the right-handed charged sleptons.</summary>
    public FlavourMatrix ME2 { get; init; }

    internal Triple ImaginaryAn { get; init; }

    internal bool HasPhases => M1.Imaginary != 0 || M2.Imaginary != 0 || M3.Imaginary != 0 || ImaginaryAn != default
        || Any((_, _, entry) => entry.Imaginary != 0);

    internal bool HasMixing => Any((row, column, entry) => row != column && entry != 0);

    /// <summary>Gives what has no property here, and an A term whose Yukawa coupling vanishes.</summary>
    private SoftTerms Start { get; init; }

    /// <summary>These terms with some entries replaced, in the order given.</summary>
    /// <exception cref="ArgumentException">An entry lies outside its matrix.</exception>
    public ComplexSoftTerms With(params IReadOnlyList<SoftEntry> entries)
    {
        ArgumentNullException.ThrowIfNull(entries);
        ComplexSoftTerms terms = this;
        foreach (SoftEntry e in entries)
        {
            if ((uint)e.Row > 2 || (uint)e.Column > 2 || !Enum.IsDefined(e.Term))
            {
                throw new ArgumentException($"{e.Term} has no entry [{e.Row}, {e.Column}]; indices run from 0 to 2.");
            }

            terms = e.Term >= SoftTerm.MQ2 && e.Row != e.Column
                ? terms.Set(e with { Row = e.Column, Column = e.Row, Imaginary = -e.Imaginary })
                : terms;
        }

        return entries.Aggregate(terms, (sofar, e) => sofar.Set(e));
    }

    /// <summary>The real, diagonal part and the rest, without the CKM and PMNS matrices and the phase of μ.</summary>
    /// <exception cref="ArgumentException">A mass matrix is not Hermitian.</exception>
    internal (SoftTerms Soft, ComplexTerms Beyond, Triple ImaginaryAn) Split()
    {
        (double Value, Complex Phase) m1 = ComplexTerms.Split(M1, 1), m2 = ComplexTerms.Split(M2, 1),
            m3 = ComplexTerms.Split(M3, 1);
        (Triple Real, FlavourMatrix Remainder) tu = ComplexTerms.Split(TU, couplings.Yu, Start.Au),
            td = ComplexTerms.Split(TD, couplings.Yd, Start.Ad), te = ComplexTerms.Split(TE, couplings.Ye, Start.Ae),
            q = Hermitian(MQ2, nameof(MQ2)), u = Hermitian(MU2, nameof(MU2)), d = Hermitian(MD2, nameof(MD2)),
            l = Hermitian(ML2, nameof(ML2)), e = Hermitian(ME2, nameof(ME2));
        SoftTerms soft = Start with { M1 = m1.Value, M2 = m2.Value, M3 = m3.Value, Au = tu.Real, Ad = td.Real };
        soft = soft with { Ae = te.Real, MQ2 = q.Real, MU2 = u.Real, MD2 = d.Real, ML2 = l.Real, ME2 = e.Real };
        ComplexTerms beyond = new()
        {
            M1Phase = m1.Phase,
            M2Phase = m2.Phase,
            M3Phase = m3.Phase,
            TU = tu.Remainder,
            TD = td.Remainder,
            TE = te.Remainder,
            TN = Complex.ImaginaryOne * ComplexTerms.Trilinears(couplings.Yn, ImaginaryAn),
            MQ2 = q.Remainder,
            MU2 = u.Remainder,
            MD2 = d.Remainder,
            ML2 = l.Remainder,
            ME2 = e.Remainder,
        };
        return (soft, beyond, ImaginaryAn);
    }

    private static (Triple, FlavourMatrix) Hermitian(in FlavourMatrix m, string name)
    {
        // Files have nine digits.
        FlavourMatrix odd = m - m.Adjoint;
        double rounding = 1e-13 * m.Size;
        for (int k = 0; k < 9; k++)
        {
            (int i, int j) = Math.DivRem(k, 3);
            if (odd[i, j].Magnitude > rounding + 1e-7 * m[i, j].Magnitude)
            {
                throw new ArgumentException($"{name} is not Hermitian: entry {i + 1} {j + 1} is not "
                    + (i == j ? "real." : $"the conjugate of entry {j + 1} {i + 1}."));
            }
        }

        return ComplexTerms.Split(m);
    }

    private bool Any(Func<int, int, Complex, bool> test) => Array.Exists(
        [TU, TD, TE, MQ2, MU2, MD2, ML2, ME2],
        m => Enumerable.Range(0, 9).Any(k => test(k / 3, k % 3, m[k / 3, k % 3])));

    private ComplexSoftTerms Set(SoftEntry e)
    {
        int i = e.Row;
        return e.Term switch
        {
            SoftTerm.M1 => this with { M1 = Value(M1) },
            SoftTerm.M2 => this with { M2 = Value(M2) },
            SoftTerm.M3 => this with { M3 = Value(M3) },
            SoftTerm.Au => this with { TU = A(TU, couplings.Yu) },
            SoftTerm.Ad => this with { TD = A(TD, couplings.Yd) },
            SoftTerm.Ae => this with { TE = A(TE, couplings.Ye) },
            SoftTerm.An => this with
            {
                Start = Start with { An = Start.An.With(i, e.Real ?? Start.An[i]) },
                ImaginaryAn = ImaginaryAn.With(i, e.Imaginary ?? ImaginaryAn[i]),
            },
            SoftTerm.TU => this with { TU = Entry(TU) },
            SoftTerm.TD => this with { TD = Entry(TD) },
            SoftTerm.TE => this with { TE = Entry(TE) },
            SoftTerm.MQ2 => this with { MQ2 = Entry(MQ2) },
            SoftTerm.MU2 => this with { MU2 = Entry(MU2) },
            SoftTerm.MD2 => this with { MD2 = Entry(MD2) },
            SoftTerm.ML2 => this with { ML2 = Entry(ML2) },
            _ => this with { ME2 = Entry(ME2) },
        };

        Complex Value(Complex old, double factor = 1) =>
            new(e.Real * factor ?? old.Real, e.Imaginary * factor ?? old.Imaginary);

        FlavourMatrix Entry(FlavourMatrix m) => m.With(i, e.Column, Value(m[i, e.Column]));

        FlavourMatrix A(FlavourMatrix t, Triple yukawas) => t.With(i, i, Value(t[i, i], yukawas[i]));
    }
}
