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
        || Array.Exists(Matrices, m => m != m.Conjugate);

    internal bool HasMixing => Array.Exists(Matrices, m => !m.IsDiagonal);

    /// <summary>Gives what has no property here, and an A term whose Yukawa coupling vanishes.</summary>
    private SoftTerms Start { get; init; }

    /// <summary>In the order of <see cref="SoftTerm"/>.</summary>
    private FlavourMatrix[] Matrices => [TU, TD, TE, MQ2, MU2, MD2, ML2, ME2];

    /// <summary>These terms with some entries replaced, in the order given.</summary>
    /// <exception cref="ArgumentException">An entry lies outside its matrix.</exception>
    public ComplexSoftTerms With(params IReadOnlyList<SoftEntry> entries)
    {
        ArgumentNullException.ThrowIfNull(entries);
        Draft terms = new(this);
        foreach (SoftEntry e in entries)
        {
            if ((uint)e.Row > 2 || (uint)e.Column > 2 || !Enum.IsDefined(e.Term))
            {
                throw new ArgumentException($"{e.Term} has no entry [{e.Row}, {e.Column}]; indices run from 0 to 2.");
            }

            if (e.Term >= SoftTerm.MQ2 && e.Row != e.Column)
            {
                terms.Set(e with { Row = e.Column, Column = e.Row, Imaginary = -e.Imaginary });
            }
        }

        foreach (SoftEntry e in entries)
        {
            terms.Set(e);
        }

        return terms.Result;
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
        for (int k = 0; k < 9 && !odd.IsZero; k++)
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

    /// <summary>The terms while their entries are being replaced.</summary>
    private sealed class Draft(ComplexSoftTerms start)
    {
        private readonly FlavourMatrix[] matrices = start.Matrices;
        private readonly Complex[] gauginos = [start.M1, start.M2, start.M3];
        private Triple realAn = start.Start.An, imaginaryAn = start.ImaginaryAn;

        public ComplexSoftTerms Result => start with
        {
            M1 = gauginos[0],
            M2 = gauginos[1],
            M3 = gauginos[2],
            TU = matrices[0],
            TD = matrices[1],
            TE = matrices[2],
            MQ2 = matrices[3],
            MU2 = matrices[4],
            MD2 = matrices[5],
            ML2 = matrices[6],
            ME2 = matrices[7],
            Start = start.Start with { An = realAn },
            ImaginaryAn = imaginaryAn,
        };

        public void Set(SoftEntry e)
        {
            int i = e.Row;
            switch (e.Term)
            {
                case <= SoftTerm.M3:
                    gauginos[e.Term - SoftTerm.M1] = Value(gauginos[e.Term - SoftTerm.M1], 1);
                    break;
                case SoftTerm.An:
                    realAn = realAn.With(i, e.Real ?? realAn[i]);
                    imaginaryAn = imaginaryAn.With(i, e.Imaginary ?? imaginaryAn[i]);
                    break;
                case < SoftTerm.An:
                    Couplings c = start.couplings;
                    Triple yukawas = e.Term == SoftTerm.Au ? c.Yu : e.Term == SoftTerm.Ad ? c.Yd : c.Ye;
                    Replace(ref matrices[e.Term - SoftTerm.Au], i, yukawas[i]);
                    break;
                default:
                    Replace(ref matrices[e.Term - SoftTerm.TU], e.Column, 1);
                    break;
            }

            Complex Value(Complex old, double factor) =>
                new(e.Real * factor ?? old.Real, e.Imaginary * factor ?? old.Imaginary);

            void Replace(ref FlavourMatrix m, int column, double factor) =>
                m = m.With(i, column, Value(m[i, column], factor));
        }
    }
}
