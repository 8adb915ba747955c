using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Formats;

/// <summary>
/// The real, diagonal running parameters of another generator's spectrum. What the file lacks comes from the
/// tree-level mass matrices, read backwards.
/// </summary>
internal sealed class ExternalParameters(SlhaDocument document, MassBasis basis, StandardModelInputs sm, InputLog log)
{
    private double scale;

    private static Allowed Coupling => new(0.1, 3.5);

    /// <summary>The matrix Uᵀ diag(m) V that has the charginos' masses and mixing.</summary>
    public static Matrix2<Complex> CharginoMatrix(MassBasis basis)
    {
        Matrix2<Complex> u = basis.Beyond?.U ?? Matrix2<Complex>.Of(basis.U);
        Matrix2<Complex> v = basis.Beyond?.V ?? Matrix2<Complex>.Of(basis.V);
        return u.Transposed * Matrix2<Complex>.Diagonal(basis.CharginoMass[0], basis.CharginoMass[1]) * v;
    }

    public RunningParameters Read()
    {
        scale = Math.Sqrt(basis.SfermionMass(Flavour.Top, 0) * basis.SfermionMass(Flavour.Top, 1));
        scale = Nearest("HMIX", 100) ?? Nearest("MSOFT", 100) ?? Nearest("GAUGE", 100) ?? scale;

        NumberBlock hmix = Block("HMIX", 1), gauge = Block("GAUGE", 1);
        Matrix2<Complex> charginos = CharginoMatrix(basis);
        double vev = hmix.Value(3, "v", new Allowed(200, 300)) ?? 1 / Math.Sqrt(Sqrt2 * sm.FermiConstant);
        double tanBeta = hmix.Value(2, "tan beta", ModelForm.TanBeta)
            ?? new NumberBlock(document, "EXTPAR", 1, log).Value(25, "tan beta", ModelForm.TanBeta)
            ?? new NumberBlock(document, "MINPAR", 1, log)
                .Required(3, "tan beta, as there is no HMIX 2", ModelForm.TanBeta);
        double gPrime = gauge.Value(1, "g'", Coupling)
            ?? 2 * Math.Sqrt(Square(basis.ZMass) - Square(basis.WMass)) / vev;
        var p = new RunningParameters
        {
            Scale = scale,
            Vev = vev,
            Mu = hmix.Value(1, "mu", Allowed.Mass) ?? charginos.M11.Real,
            Couplings = new Couplings
            {
                G1 = gPrime / Couplings.HyperchargeNormalisation,
                G2 = gauge.Value(2, "g", Coupling) ?? 2 * basis.WMass / vev,
                G3 = gauge.Value(3, "g_3", Coupling) ?? Math.Sqrt(4 * Math.PI * AlphaS(scale)),
                TanBeta = tanBeta,
            },
        };
        p = p.WithPseudoscalarMassSquared(
            hmix.Value(4, "m_A^2", Allowed.MassSquared) ?? basis.NeutralHiggsMass2[MassBasis.Pseudoscalar]);
        p = p with
        {
            Couplings = p.Couplings with
            {
                Yu = Yukawas("YU", FermionKind.Up, p),
                Yd = Yukawas("YD", FermionKind.Down, p),
                Ye = Yukawas("YE", FermionKind.Lepton, p),
            },
        };
        return p with { Soft = SoftTerms(p, charginos.M00.Real), Couplings = AtOwnScale(p, gauge) };
    }

    // ISAJET writes the gauge couplings of m_Z under the scale of the sparticles, and some files of SPheno 4 also have
    // the Yukawa couplings of m_Z there. They are run up with the one-loop beta functions of the Standard Model's gauge
    // couplings, 1/g² falling by b ln(Q/m_Z) / 8π² with b = 41/10 and -19/6, and with QCD for the quarks.
    private Couplings AtOwnScale(in RunningParameters p, NumberBlock gauge)
    {
        Couplings c = p.Couplings;
        double alphaS = Square(c.G3) / (4 * Math.PI), ratio = AlphaS(scale) / sm.AlphaS;
        if (!gauge.Has(3) || ratio > 0.85 || !(Math.Abs(alphaS / sm.AlphaS - 1) < 0.03))
        {
            return c;
        }

        // The running top mass is near the pole mass at m_Z, and at least a tenth below it at such a scale.
        bool withYukawas = c.Yu.Third * p.Vev * p.SinBeta / Sqrt2 > 0.96 * sm.TopMass;
        double quarks = withYukawas ? Math.Pow(ratio, 12.0 / 23) : 1;
        double logarithm = Math.Log(scale / sm.ZMass) / (8 * PiSquared);
        log.Warn(
            gauge.LineOf(3),
            $"the {(withYukawas ? "gauge and Yukawa" : "gauge")} couplings have their values at m_Z, "
            + "and are run up to the scale that the file gives them");
        return c with
        {
            G1 = 1 / Math.Sqrt(1 / Square(c.G1) - 4.1 * logarithm),
            G2 = 1 / Math.Sqrt(1 / Square(c.G2) + 19.0 / 6 * logarithm),
            G3 = Math.Sqrt(4 * Math.PI * AlphaS(scale)),
            Yu = Triple.Of(g => quarks * c.Yu[g]),
            Yd = Triple.Of(g => quarks * c.Yd[g]),
        };
    }

    // The scale of the block of this name that is nearest to ours, if it is within a factor.
    private double? Nearest(string name, double factor) => document.Named(name)
        .Select(block => block.Scale)
        .Where(q => q > scale / factor && q < scale * factor)
        .MinBy(q => Math.Abs(Math.Log(q!.Value / scale)));

    /// <summary>The block of a name at the scale of the parameters, which <see cref="Read"/> finds.</summary>
    public NumberBlock Block(string name, int rank)
    {
        foreach (SlhaBlock block in document.Named(name).Where(block => block.Scale is double.NaN))
        {
            log.Fault(block.Header.Number, $"the scale of Block {name} is not a number");
        }

        double? nearest = Nearest(name, 10);
        return new NumberBlock(document.Named(name).Where(block => block.Scale == nearest), name, rank, log);
    }

    /// <summary>The same for a matrix of squared soft masses or of trilinear terms, with its entries checked.</summary>
    public NumberBlock SoftMatrix(string name)
    {
        NumberBlock block = Block(name, 2);
        Allowed allowed = name.EndsWith('2') ? Allowed.MassSquared : Allowed.Mass;
        foreach (Entry entry in block.Entries.Where(entry => !allowed.Contains(entry.Value)))
        {
            allowed.Check(entry.Value, block.Label(entry), entry.Line, log);
        }

        return block;
    }

    // One-loop QCD with five flavours is as good as the tree-level relations that it goes with.
    private double AlphaS(double q) => sm.AlphaS / (1 + sm.AlphaS * 23 / (6 * Math.PI) * Math.Log(q / sm.ZMass));

    private Triple Yukawas(string name, FermionKind kind, RunningParameters p)
    {
        NumberBlock block = Block(name, 2);
        return Triple.Of(g => block.Value(g + 1, g + 1) is { } y and not 0
            ? new Allowed(-4, 4).Check(y, "the Yukawa coupling", block.LineOf(g + 1, g + 1), log)
            : Sqrt2 * RunningMass(new Flavour(kind, g)) / (p.Vev * (kind == FermionKind.Up ? p.SinBeta : p.CosBeta)));
    }

    private double RunningMass(Flavour f)
    {
        double mass = sm.MassOf(f), start = f.Generation == 2 ? mass : 2;
        mass *= f == Flavour.Top ? 1 - 5 * AlphaS(mass) / (3 * Math.PI) : 1;
        return f.IsQuark ? mass * Math.Pow(AlphaS(scale) / AlphaS(start), 12.0 / 23) : mass;
    }

    private SoftTerms SoftTerms(RunningParameters p, double winoMass)
    {
        NumberBlock soft = Block("MSOFT", 1);
        double cos2Beta = Square(p.CosBeta) - Square(p.SinBeta), mA2 = p.PseudoscalarMassSquared;
        double dTerm = Square(basis.ZMass) * cos2Beta, sin2Theta = 1 - Square(basis.WMass / basis.ZMass);
        double binoMass = Enumerable.Range(0, 4).Sum(i => basis.NeutralinoMass[i] * Square(basis.N[i, 0]));
        return new SoftTerms
        {
            M1 = soft.Value(1, "M_1", Allowed.Mass) ?? binoMass,
            M2 = soft.Value(2, "M_2", Allowed.Mass) ?? winoMass,
            M3 = soft.Value(3, "M_3", Allowed.Mass) ?? basis.GluinoMass,
            MHd2 = soft.Value(21, "m_Hd^2", Allowed.MassSquared) ?? mA2 * Square(p.SinBeta) - Square(p.Mu) - dTerm / 2,
            MHu2 = soft.Value(22, "m_Hu^2", Allowed.MassSquared) ?? mA2 * Square(p.CosBeta) - Square(p.Mu) + dTerm / 2,
            ML2 = Masses(31, "MSL2", FermionKind.Lepton, 0),
            ME2 = Masses(34, "MSE2", FermionKind.Lepton, 1),
            MQ2 = Masses(41, "MSQ2", FermionKind.Down, 0),
            MU2 = Masses(44, "MSU2", FermionKind.Up, 1),
            MD2 = Masses(47, "MSD2", FermionKind.Down, 1),
            Au = Trilinears("AU", "TU", FermionKind.Up, p),
            Ad = Trilinears("AD", "TD", FermionKind.Down, p),
            Ae = Trilinears("AE", "TE", FermionKind.Lepton, p),
        };

        Triple Masses(int firstKey, string name, FermionKind kind, int side)
        {
            NumberBlock matrix = SoftMatrix(name);
            return Triple.Of(g =>
            {
                var f = new Flavour(kind, g);
                double charge = side == 0 ? f.Isospin - f.Charge * sin2Theta : f.Charge * sin2Theta;
                double? mass = soft.Value(firstKey + g, "a sfermion mass", Allowed.Mass);
                return matrix.Value(g + 1, g + 1) ?? mass * Math.Abs(mass ?? 0)
                    ?? basis.OwnPart(f)[side, side].Real - Square(RunningMass(f)) - charge * dTerm;
            });
        }
    }

    private Triple Trilinears(string name, string productName, FermionKind kind, RunningParameters p)
    {
        NumberBlock a = SoftMatrix(name), product = SoftMatrix(productName);
        return Triple.Of(g =>
        {
            var f = new Flavour(kind, g);
            double y = p.Yukawa(f), own = f.IsUpper ? p.SinBeta : p.CosBeta, other = f.IsUpper ? p.CosBeta : p.SinBeta;
            return y == 0 ? 0
                : product.Value(g + 1, g + 1) / y ?? a.Value(g + 1, g + 1)
                ?? (g < 2 ? 0 : (Sqrt2 * basis.OwnPart(f).M01.Real / (y * p.Vev) + p.Mu * other) / own);
        });
    }
}
