using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Formats;

/// <summary>Brings any generator's real masses and mixing into the conventions of <see cref="MassBasis"/>.</summary>
internal sealed class ExternalMasses(SlhaDocument document, NumberBlock masses, InputLog log)
{
    private readonly MassBasis basis = new();

    private static Allowed FermionMass => new(-1e10, 1e10);

    private static Allowed ScalarMass => new(1, 1e10);

    /// <summary>A block that <see cref="Read"/> found to mix generations, so that its result does not hold.</summary>
    public (string Block, int Line)? GenerationMixing { get; private set; }

    /// <summary>Likewise one that gives the sfermions a phase.</summary>
    public (string Block, int Line)? SfermionPhase { get; private set; }

    /// <summary>Likewise for the neutralinos and charginos.</summary>
    public (string Block, int Line)? InoPhase { get; private set; }

    /// <summary>All but the Higgs angles and the mixing that the file leaves out. Faults are logged.</summary>
    public MassBasis Read(StandardModelInputs sm)
    {
        ReadBosons(basis, sm);
        ReadNeutralinos();
        ReadCharginos();
        foreach (SfermionFamily family in SfermionFamily.All)
        {
            if (document.Named(family.FlavourBlock).Any())
            {
                ReadAllGenerations(family);
            }
            else
            {
                ReadGenerationByGeneration(family);
            }
        }

        basis.GluinoMass = Fermion(Pdg.Gluino);
        return basis;
    }

    public double Fermion(int code) => masses.Required(code, Pdg.Name(code), FermionMass);

    public double ScalarSquared(int code) => Square(masses.Required(code, Pdg.Name(code), ScalarMass));

    public void ReadBosons(MassBasis target, StandardModelInputs sm)
    {
        target.SetStandardModel(sm, masses.Value(Pdg.W, "m_W", new Allowed(60, sm.ZMass - 1)) ?? sm.RoughWMass);
        target.NeutralHiggsMass2[MassBasis.LightHiggs] = ScalarSquared(Pdg.LightHiggs);
        target.NeutralHiggsMass2[MassBasis.HeavyHiggs] = ScalarSquared(Pdg.HeavyHiggs);
        target.NeutralHiggsMass2[MassBasis.Pseudoscalar] = ScalarSquared(Pdg.Pseudoscalar);
        target.ChargedHiggsMass2[MassBasis.ChargedHiggs] = ScalarSquared(Pdg.ChargedHiggs);
    }

    private void ReadNeutralinos()
    {
        double[] mass = [.. Pdg.Neutralinos.ToArray().Select(Fermion)];
        if (MixingMatrix.Read(document, "NMIX", mass, log) is not { } n)
        {
            return;
        }

        int[] order = RisingOrder(mass, "neutralinos");
        for (int i = 0; i < 4; i++)
        {
            basis.NeutralinoMass[i] = mass[order[i]] * Sign("NMIX", n, n, order[i]);
            for (int j = 0; j < 4; j++)
            {
                basis.N[i, j] = n[order[i], j];
            }
        }
    }

    private void ReadCharginos()
    {
        double[] mass = [Fermion(Pdg.Chargino1), Fermion(Pdg.Chargino2)];
        MixingMatrix? u = MixingMatrix.Read(document, "UMIX", mass, log);
        MixingMatrix? v = MixingMatrix.Read(document, "VMIX", mass, log);
        if (u is null || v is null)
        {
            return;
        }

        int[] order = RisingOrder(mass, "charginos");
        double[] sign = [.. order.Select(i => Math.CopySign(1, mass[i]) * Sign("UMIX", u, v, i))];
        (basis.CharginoMass[0], basis.CharginoMass[1]) = (Math.Abs(mass[order[0]]), Math.Abs(mass[order[1]]));
        basis.U = Rows(u, order[0], order[1], 0, 1);
        basis.V = Matrix2.Diagonal(sign[0], sign[1]) * Rows(v, order[0], order[1], 0, 1);
    }

    private void ReadGenerationByGeneration(SfermionFamily family)
    {
        for (int row = 0; row < family.Size; row++)
        {
            var f = new Flavour(family.Kind, row % 3);
            basis.SfermionMass2[f][row / 3] = ScalarSquared(family.Code(row));
            basis.SfermionMixing[f] = Matrix2.Identity;
        }

        var third = new Flavour(family.Kind, 2);
        double[] mass2 = [basis.SfermionMass2[third][0], basis.SfermionMass2[third][1]];
        if (family.ThirdGenerationBlock is { } name
            && MixingMatrix.Read(document, name, Array.ConvertAll(mass2, Math.Sqrt), log) is { } mixing)
        {
            int[] order = RisingOrder(mass2, "states of Block " + name);
            SfermionPhase ??= mixing.IsReal ? null : ("IM" + name, mixing.Line);
            (basis.SfermionMass2[third][0], basis.SfermionMass2[third][1]) = (mass2[order[0]], mass2[order[1]]);
            basis.SfermionMixing[third] = Rows(mixing, order[0], order[1], 0, 1);
        }
    }

    // In the second accord a code names a row of the mixing block, whatever its flavour.
    private void ReadAllGenerations(SfermionFamily family)
    {
        double[] mass2 = [.. Enumerable.Range(0, family.Size).Select(row => ScalarSquared(family.Code(row)))];
        if (MixingMatrix.Read(document, family.FlavourBlock, Array.ConvertAll(mass2, Math.Sqrt), log) is not { } mixing)
        {
            return;
        }

        SfermionPhase ??= mixing.IsReal ? null : ("IM" + family.FlavourBlock, mixing.Line);
        for (int g = 0; g < 3; g++)
        {
            // CKM mixing alone moves a weight of a few per mille between generations.
            var f = new Flavour(family.Kind, g);
            int[] rows = [.. Enumerable.Range(0, family.Size)
                .Where(row => mixing.Share(row, g) > 0.99)
                .OrderBy(row => g == 2 ? mass2[row] : -Math.Abs(mixing[row, g]))];
            if (rows.Length != f.Sfermions)
            {
                GenerationMixing ??= (family.FlavourBlock, mixing.Line);
                return;
            }

            for (int state = 0; state < rows.Length; state++)
            {
                basis.SfermionMass2[f][state] = mass2[rows[state]];
            }

            basis.SfermionMixing[f] = f.Sfermions == 1 ? Matrix2.Identity : Rows(mixing, rows[0], rows[1], g, g + 3);
        }
    }

    private static Matrix2 Rows(MixingMatrix m, int first, int second, int left, int right) =>
        new(m[first, left], m[first, right], m[second, left], m[second, right]);

    public int[] RisingOrder(double[] mass, string states)
    {
        int[] order = [.. Enumerable.Range(0, mass.Length).OrderBy(i => Math.Abs(mass[i]))];
        if (!order.SequenceEqual(order.Order()))
        {
            log.Warn(masses.Line, $"the {states} are not in order of mass and get new codes");
        }

        return order;
    }

    private double Sign(string name, MixingMatrix left, MixingMatrix right, int row)
    {
        double sign = MixingMatrix.MassSign(left, right, row);
        InoPhase ??= double.IsNaN(sign) || !left.IsReal || !right.IsReal ? ("IM" + name, left.Line) : null;
        return sign;
    }
}
