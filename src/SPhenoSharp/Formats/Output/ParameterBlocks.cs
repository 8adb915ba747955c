using SPhenoSharp.Model;

namespace SPhenoSharp.Formats;

/// <summary>The blocks of running parameters.</summary>
internal static class ParameterBlocks
{
    /// <summary>The couplings at the model's boundary. As in SPheno, entry 1 is here g₁ = √(5/3) g′.</summary>
    public static IEnumerable<OutputBlock> AtHighScale(RunningParameters p, bool isMessengerScale)
    {
        string comment = isMessengerScale ? "  # (GMSB scale)" : "  # (GUT scale)";
        string at = isMessengerScale ? "(Q)^DRbar" : "(M_GUT)^DRbar";
        yield return new OutputBlock("gauge", comment, Columns.Running, p.Scale)
            .Add(1, p.Couplings.G1, "g1" + at).Add(2, p.Couplings.G2, "g" + at).Add(3, p.Couplings.G3, "g3" + at);
        for (int key = 11; key <= 13 && !isMessengerScale; key++)
        {
            yield return Diagonal('Y', key, p.Scale, comment, at, p.Yukawa);
        }
    }

    /// <summary>The blocks from GAUGE to MSOFT, with those of the second accord if asked for.</summary>
    public static IEnumerable<OutputBlock> At(RunningParameters p, bool slha2, string comment = "  # (SUSY scale)")
    {
        const string At = "(Q)^DRbar";
        yield return new OutputBlock("gauge", comment, Columns.Running, p.Scale)
            .Add(1, p.Couplings.GPrime, "g'" + At).Add(2, p.Couplings.G2, "g" + At).Add(3, p.Couplings.G3, "g3" + At);
        for (int key = 11; key <= 13; key++)
        {
            yield return Diagonal('Y', key, p.Scale, comment, At, p.Yukawa);
        }

        for (int key = 11; key <= 13; key++)
        {
            yield return Diagonal('A', key, p.Scale, comment, At, p.A);
        }

        var soft = new OutputBlock("MSOFT", "  # soft SUSY breaking masses at Q", Columns.Running, p.Scale)
            .Add(1, p.Soft.M1, "M_1").Add(2, p.Soft.M2, "M_2").Add(3, p.Soft.M3, "M_3")
            .Add(21, p.Soft.MHd2, "M^2_(H,d)").Add(22, p.Soft.MHu2, "M^2_(H,u)");
        foreach (int key in SoftKeys.Sfermions.ToArray())
        {
            string name = SoftKeys.Name(key)!;
            soft.Add(key, SoftKeys.Value(p.Soft, key), $"M_({name[2]},{name[3..]})");
        }

        yield return soft;
        if (slha2)
        {
            for (int key = 11; key <= 13; key++)
            {
                yield return Diagonal('T', key, p.Scale, comment, At, f => p.A(f) * p.Yukawa(f));
            }

            foreach ((int key, string name) in SoftKeys.MassMatrices)
            {
                yield return Matrix(name, "  # squared soft masses at Q", p.Scale, SoftKeys.Squares(p.Soft, key));
            }

            yield return Matrix("VCKM", "  # no quark mixing", p.Scale, Triple.All(1));
            yield return Matrix("UPMNS", "  # no lepton mixing", p.Scale, Triple.All(1));
        }
    }

    public static OutputBlock Higgs(in RunningParameters p) =>
        new OutputBlock("Hmix", "  # Higgs mixing parameters", Columns.Running, p.Scale)
            .Add(1, p.Mu, "mu")
            .Add(2, p.Couplings.TanBeta, "tan[beta](Q)")
            .Add(3, p.Vev, "v(Q)")
            .Add(4, p.PseudoscalarMassSquared, "m^2_A(Q)");

    private static OutputBlock Diagonal(
        char symbol, int key, double scale, string comment, string at, Func<Flavour, double> value)
    {
        char letter = symbol == 'T' ? SoftKeys.Letter(key) : char.ToLowerInvariant(SoftKeys.Letter(key));
        var block = new OutputBlock($"{symbol}{letter}", comment, Columns.Yukawa, scale);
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
