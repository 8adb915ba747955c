using System.Numerics;
using SPhenoSharp.Model;
using static SPhenoSharp.Model.FlavourMatrix;
using static SPhenoSharp.Running.Theory;

namespace SPhenoSharp.Running;

/// <summary>
/// The rotations that make the Yukawa matrices of <see cref="MatrixParameters"/> real and diagonal: the super-CKM
/// basis of arXiv:0801.0045. They are those closest to the identity, so phases change smoothly with the scale.
/// </summary>
internal sealed class SuperCkmBasis
{
    private readonly MatrixParameters matrices;
    private readonly (Triple Values, FlavourMatrix Right, FlavourMatrix Left)[] yukawas = new (Triple, FlavourMatrix,
        FlavourMatrix)[4];

    public SuperCkmBasis(MatrixParameters matrices)
    {
        this.matrices = matrices;
        MatrixSlots p = matrices.Parts;
        yukawas[Up] = (p.Yukawas[Up] * matrices.NearCkm.Adjoint).SingularValues();
        yukawas[Up].Left *= matrices.NearCkm;
        yukawas[Down] = p.Yukawas[Down].SingularValues();
        yukawas[Lepton] = p.Yukawas[Lepton].SingularValues();
        if (matrices.Theory == WithNeutrinos)
        {
            // These neutrinos' couplings are diagonal where the charged leptons' are.
            yukawas[Neutrino] = (p.Yukawas[Neutrino].RealDiagonal, Identity, Identity);
        }
    }

    public ScaledCouplings Couplings => new(
        new Couplings
        {
            G1 = matrices.Gauge[0],
            G2 = matrices.Gauge[1],
            G3 = matrices.Gauge[2],
            Yu = yukawas[Up].Values,
            Yd = yukawas[Down].Values,
            Ye = yukawas[Lepton].Values,
            Yn = yukawas[Neutrino].Values,
            TanBeta = matrices.Parts.TanBeta,
        },
        matrices.Scale)
    {
        Ckm = yukawas[Up].Left * yukawas[Down].Left.Adjoint,
    };

    /// <summary>Couplings as matrices, with the doublets in the basis of their lower members.</summary>
    public static MatrixParameters Matrices(in ScaledCouplings c, Theory? theory = null, bool hasSoftTerms = false)
    {
        theory ??= c.Couplings.Yn == default ? Mssm : WithNeutrinos;
        MatrixParameters matrices = new(theory, hasSoftTerms, c.Scale) { NearCkm = c.Ckm ?? Identity };
        MatrixSlots p = matrices.Parts;
        (p.Gauge[0], p.Gauge[1], p.Gauge[2]) = (c.Couplings.G1, c.Couplings.G2, c.Couplings.G3);
        p.TanBeta = c.Couplings.TanBeta;
        p.Yukawas[Up] = Diagonal(c.Couplings.Yu) * matrices.NearCkm;
        (p.Yukawas[Down], p.Yukawas[Lepton]) = (Diagonal(c.Couplings.Yd), Diagonal(c.Couplings.Ye));
        if (theory == WithNeutrinos)
        {
            p.Yukawas[Neutrino] = Diagonal(c.Couplings.Yn);
        }

        return matrices;
    }

    /// <summary>
    /// The same with all soft terms, for parameters that have <see cref="RunningParameters.Beyond"/>.
    /// </summary>
    public static MatrixParameters Matrices(in RunningParameters start, Theory? theory = null)
    {
        (Couplings c, SoftTerms s, ComplexTerms z) = (start.Couplings, start.Soft, start.Beyond!);
        MatrixParameters matrices = Matrices(new ScaledCouplings(c, start.Scale) { Ckm = z.Ckm }, theory, true);
        MatrixSlots p = matrices.Parts;
        ref SoftScalars scalars = ref p.Scalars;
        (scalars.Gauginos[0], scalars.Gauginos[1]) = (start.M1<Complex>(), start.M2<Complex>());
        (scalars.Gauginos[2], scalars.Mu) = (start.M3<Complex>(), start.MuTerm<Complex>());
        (scalars.BMu, scalars.Vev) = (new(start.BMu, z.ImaginaryBMu), start.Vev);
        p.Trilinears[Up] = (ComplexTerms.Trilinears(c.Yu, s.Au) + z.TU) * z.Ckm;
        p.Trilinears[Down] = ComplexTerms.Trilinears(c.Yd, s.Ad) + z.TD;
        p.Trilinears[Lepton] = ComplexTerms.Trilinears(c.Ye, s.Ae) + z.TE;
        (p.Masses[Q], p.Masses[L]) = (Diagonal(s.MQ2) + z.MQ2.Transposed, Diagonal(s.ML2) + z.ML2.Transposed);
        (p.Masses[U], p.Masses[D]) = (Diagonal(s.MU2) + z.MU2, Diagonal(s.MD2) + z.MD2);
        p.Masses[E] = Diagonal(s.ME2) + z.ME2;
        (p.Masses[Hd], p.Masses[Hu]) = (Diagonal(new(s.MHd2, 0, 0)), Diagonal(new(s.MHu2, 0, 0)));
        if (matrices.Theory == WithNeutrinos)
        {
            p.Trilinears[Neutrino] = ComplexTerms.Trilinears(c.Yn, s.An) + z.TN;
            p.Masses[N] = Diagonal(s.MN2) + z.MN2;
        }

        return matrices;
    }

    /// <summary>The rotation R of Q, U, D, L or E: a coupling with that field's index first becomes R Y.</summary>
    public FlavourMatrix Rotation(int field) => field switch
    {
        Q => yukawas[Down].Left.Conjugate,
        U => yukawas[Up].Right,
        D => yukawas[Down].Right,
        L => yukawas[Lepton].Left.Conjugate,
        E => yukawas[Lepton].Right,
        _ => Identity,
    };

    /// <summary>All parameters in this basis. Earlier ones say how a mass term splits into sign and phase.</summary>
    public RunningParameters Parameters(in RunningParameters earlier)
    {
        (SoftTerms s, ComplexTerms z, ScaledCouplings c) = (earlier.Soft, earlier.Beyond!, Couplings);
        MatrixSlots p = matrices.Parts;
        SoftScalars scalars = p.Scalars;
        (double Value, Complex Phase) m1 = ComplexTerms.Split(scalars.Gauginos[0], z.M1Phase),
            m2 = ComplexTerms.Split(scalars.Gauginos[1], z.M2Phase),
            m3 = ComplexTerms.Split(scalars.Gauginos[2], z.M3Phase), mu = ComplexTerms.Split(scalars.Mu, z.MuPhase);
        bool neutrinos = matrices.Theory == WithNeutrinos;
        (Triple Real, FlavourMatrix Remainder) tu = Trilinear(Up, s.Au), td = Trilinear(Down, s.Ad),
            te = Trilinear(Lepton, s.Ae), tn = neutrinos ? Trilinear(Neutrino, s.An) : (s.An, z.TN),
            q = Mass(Q), u = Mass(U), d = Mass(D), l = Mass(L), e = Mass(E), n = neutrinos ? Mass(N) : (s.MN2, z.MN2);
        return new RunningParameters
        {
            Couplings = c.Couplings,
            Soft = new SoftTerms
            {
                M1 = m1.Value,
                M2 = m2.Value,
                M3 = m3.Value,
                Au = tu.Real,
                Ad = td.Real,
                Ae = te.Real,
                An = tn.Real,
                MQ2 = q.Real,
                MU2 = u.Real,
                MD2 = d.Real,
                ML2 = l.Real,
                ME2 = e.Real,
                MN2 = n.Real,
                MHd2 = p.Masses[Hd].Trace.Real,
                MHu2 = p.Masses[Hu].Trace.Real,
            },
            Mu = mu.Value,
            BMu = scalars.BMu.Real,
            Vev = scalars.Vev,
            Scale = c.Scale,
            Beyond = z with
            {
                M1Phase = m1.Phase,
                M2Phase = m2.Phase,
                M3Phase = m3.Phase,
                MuPhase = mu.Phase,
                ImaginaryBMu = scalars.BMu.Imaginary,
                Ckm = c.Ckm!.Value,
                TU = tu.Remainder,
                TD = td.Remainder,
                TE = te.Remainder,
                TN = tn.Remainder,
                MQ2 = q.Remainder.Transposed,
                MU2 = u.Remainder,
                MD2 = d.Remainder,
                ML2 = l.Remainder.Transposed,
                ME2 = e.Remainder,
                MN2 = n.Remainder,
            },
        };
    }

    private (Triple, FlavourMatrix) Trilinear(int term, Triple earlier) => ComplexTerms.Split(
        yukawas[term].Right * matrices.Parts.Trilinears[term] * yukawas[term].Left.Adjoint,
        yukawas[term].Values,
        earlier);

    private (Triple, FlavourMatrix) Mass(int field)
    {
        FlavourMatrix rotation = Rotation(field);
        return ComplexTerms.Split(rotation * matrices.Parts.Masses[field] * rotation.Adjoint);
    }
}
