using System.Numerics;
using SPhenoSharp.Breaking;
using SPhenoSharp.Model;

namespace SPhenoSharp.Formats;

/// <summary>The blocks of running parameters.</summary>
internal static class ParameterBlocks
{
    private const string AtQ = "(Q)^DRbar";

    /// <summary>The couplings at the model's boundary. As in SPheno, entry 1 is here g₁ = √(5/3) g′.</summary>
    public static List<OutputBlock> AtHighScale(RunningParameters p, bool isMessengerScale, FlavourSwitches switches)
    {
        string comment = isMessengerScale ? "  # (GMSB scale)" : "  # (GUT scale)";
        string at = isMessengerScale ? AtQ : "(M_GUT)^DRbar";
        List<OutputBlock> blocks =
        [
            new OutputBlock("gauge", comment, Columns.Running, p.Scale)
                .Add(1, p.Couplings.G1, "g1" + at).Add(2, p.Couplings.G2, "g" + at).Add(3, p.Couplings.G3, "g3" + at),
        ];
        for (int key = 11; key <= 13 && !isMessengerScale; key++)
        {
            blocks.AddRange(Diagonal('Y', key, p.Scale, comment, at, f => p.Yukawa(f)).Parts(false));
        }

        if (switches.Mixing && !isMessengerScale)
        {
            blocks.AddRange(new ComplexBlock("VCKM", comment, Columns.Yukawa, p.Scale).Matrix("V", p.Ckm)
                .Parts(switches.Cp != CpViolation.None));
        }

        return blocks;
    }

    /// <summary>The blocks from GAUGE to MSOFT, with those of the second accord if asked for or needed.</summary>
    public static List<OutputBlock> At(
        RunningParameters p, bool slha2, FlavourSwitches switches, string comment = "  # (SUSY scale)")
    {
        bool violatesCp = switches.Cp != CpViolation.None;
        List<OutputBlock> blocks =
        [
            new OutputBlock("gauge", comment, Columns.Running, p.Scale).Add(1, p.Couplings.GPrime, "g'" + AtQ)
                .Add(2, p.Couplings.G2, "g" + AtQ).Add(3, p.Couplings.G3, "g3" + AtQ),
        ];
        for (int key = 11; key <= 13; key++)
        {
            blocks.AddRange(Diagonal('Y', key, p.Scale, comment, AtQ, f => p.Yukawa(f)).Parts(false));
        }

        for (int key = 11; key <= 13; key++)
        {
            Add(Diagonal('A', key, p.Scale, comment, AtQ, p.ComplexA));
        }

        Add(Soft(p));
        if (switches.Mixing)
        {
            foreach ((string name, FlavourMatrix matrix) in SoftKeys.Matrices(p))
            {
                Add(new ComplexBlock(name, comment, Columns.Yukawa, p.Scale).Matrix(name, matrix));
            }

            Add(new ComplexBlock("VCKM", comment, Columns.Yukawa, p.Scale).Matrix("V", p.Ckm));
            Add(new ComplexBlock("UPMNS", comment, Columns.Yukawa, p.Scale).Matrix("U", p.Pmns));
        }
        else if (slha2)
        {
            for (int key = 11; key <= 13; key++)
            {
                Add(Diagonal('T', key, p.Scale, comment, AtQ, f => p.ComplexA(f) * p.Yukawa(f)));
            }

            foreach ((int key, string name) in SoftKeys.MassMatrices)
            {
                blocks.Add(Matrix(name, "  # squared soft masses at Q", p.Scale, SoftKeys.Squares(p.Soft, key)));
            }

            blocks.Add(Matrix("VCKM", "  # no quark mixing", p.Scale, Triple.All(1)));
            blocks.Add(Matrix("UPMNS", "  # no lepton mixing", p.Scale, Triple.All(1)));
        }

        return blocks;

        void Add(ComplexBlock block) => blocks.AddRange(block.Parts(violatesCp));
    }

    public static OutputBlock[] Higgs(in RunningParameters p, FlavourSwitches switches) =>
        new ComplexBlock("Hmix", "  # Higgs mixing parameters", Columns.Running, p.Scale)
            .Add([1], p.ComplexMu, "mu")
            .AddReal(2, p.Couplings.TanBeta, "tan[beta](Q)")
            .AddReal(3, p.Vev, "v(Q)")
            .AddReal(4, p.PseudoscalarMassSquared, "m^2_A(Q)")
            .Parts(switches.Cp != CpViolation.None);

    private static ComplexBlock Soft(in RunningParameters p)
    {
        var soft = new ComplexBlock("MSOFT", "  # soft SUSY breaking masses at Q", Columns.Running, p.Scale)
            .Add([1], p.ComplexM1, "M_1").Add([2], p.ComplexM2, "M_2").Add([3], p.ComplexM3, "M_3")
            .AddReal(21, p.Soft.MHd2, "M^2_(H,d)").AddReal(22, p.Soft.MHu2, "M^2_(H,u)");
        foreach (int key in SoftKeys.Sfermions)
        {
            string name = SoftKeys.Name(key)!;
            soft.AddReal(key, SoftKeys.Value(p.Soft, key), $"M_({name[2]},{name[3..]})");
        }

        return soft;
    }

    private static ComplexBlock Diagonal(
        char symbol, int key, double scale, string comment, string at, Func<Flavour, Complex> value)
    {
        char letter = symbol == 'T' ? SoftKeys.Letter(key) : char.ToLowerInvariant(SoftKeys.Letter(key));
        var block = new ComplexBlock($"{symbol}{letter}", comment, Columns.Yukawa, scale);
        for (int g = 0; g < 3; g++)
        {
            var f = new Flavour(SoftKeys.Kind(key), g);
            block.Add([g + 1, g + 1], value(f), $"{symbol}_{ParticleNames.Fermion(f)}{at}");
        }

        return block;
    }

    private static OutputBlock Matrix(string name, string comment, double scale, Triple diagonal)
    {
        var block = new OutputBlock(name, comment, Columns.Yukawa, scale);
        for (int i = 1; i <= 3; i++)
        {
            block.Add([i, i], diagonal[i - 1], $"{name}({i},{i})");
        }

        return block;
    }
}
