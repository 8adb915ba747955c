using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Formats;

/// <summary>Brings any generator's masses and mixing into the conventions of <see cref="MassBasis"/>.</summary>
internal sealed class ExternalMasses(SlhaDocument document, NumberBlock masses, InputLog log)
{
    private readonly MassBasis basis = new();

    private static Allowed FermionMass => new(-1e10, 1e10);

    private static Allowed ScalarMass => new(1, 1e10);

    /// <summary>All but the Higgs angles and the mixing that the file leaves out. Faults are logged.</summary>
    public static MassBasis Read(SlhaDocument document, NumberBlock masses, StandardModelInputs sm, InputLog log)
    {
        var reader = new ExternalMasses(document, masses, log);
        reader.ReadBosons(sm);
        reader.ReadNeutralinos();
        reader.ReadCharginos();
        foreach (SfermionFamily family in SfermionFamily.All)
        {
            if (document.Named(family.FlavourBlock).Any())
            {
                reader.ReadAllGenerations(family);
            }
            else
            {
                reader.ReadGenerationByGeneration(family);
            }
        }

        reader.basis.GluinoMass = reader.Fermion(Pdg.Gluino);
        return reader.basis;
    }

    private double Fermion(int code) => masses.Required(code, Pdg.Name(code), FermionMass);

    private double ScalarSquared(int code) => Square(masses.Required(code, Pdg.Name(code), ScalarMass));

    private void ReadBosons(StandardModelInputs sm)
    {
        // Without an entry, m_W follows from sin²θ cos²θ = π α / (√2 G_F m_Z²) with the top loop's Δρ.
        double product = Math.PI / ((sm.InverseAlphaAtZ ?? 127.92) * Sqrt2 * sm.FermiConstant * Square(sm.ZMass));
        double rho = 1 + 3 * sm.FermiConstant * Square(sm.TopMass) / (8 * Sqrt2 * PiSquared);
        double cos2 = 0.5 + Math.Sqrt(Math.Max(0, 0.25 - product));
        double wMass = masses.Value(Pdg.W, "m_W", new Allowed(60, sm.ZMass - 1)) ?? sm.ZMass * Math.Sqrt(rho * cos2);
        basis.SetStandardModel(sm, wMass);
        basis.NeutralHiggsMass2[MassBasis.LightHiggs] = ScalarSquared(Pdg.LightHiggs);
        basis.NeutralHiggsMass2[MassBasis.HeavyHiggs] = ScalarSquared(Pdg.HeavyHiggs);
        basis.NeutralHiggsMass2[MassBasis.Pseudoscalar] = ScalarSquared(Pdg.Pseudoscalar);
        basis.ChargedHiggsMass2[MassBasis.ChargedHiggs] = ScalarSquared(Pdg.ChargedHiggs);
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
            basis.NeutralinoMass[i] = mass[order[i]] * Sign(n, n, order[i]);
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
        double[] sign = [.. order.Select(i => Math.CopySign(1, mass[i]) * Sign(u, v, i))];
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

        for (int g = 0; g < 3; g++)
        {
            // CKM mixing alone moves a weight of a few per mille between generations.
            var f = new Flavour(family.Kind, g);
            int[] rows = [.. Enumerable.Range(0, family.Size)
                .Where(row => Square(mixing[row, g]) + (f.Sfermions == 2 ? Square(mixing[row, g + 3]) : 0) > 0.99)
                .OrderBy(row => g == 2 ? mass2[row] : -Math.Abs(mixing[row, g]))];
            if (rows.Length != f.Sfermions)
            {
                log.Fault(mixing.Line, $"Block {family.FlavourBlock} {MissingPhysics.MixesGenerations}");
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

    private int[] RisingOrder(double[] mass, string states)
    {
        int[] order = [.. Enumerable.Range(0, mass.Length).OrderBy(i => Math.Abs(mass[i]))];
        if (!order.SequenceEqual(order.Order()))
        {
            log.Warn(masses.Line, $"the {states} are not in order of mass and get new codes");
        }

        return order;
    }

    private double Sign(MixingMatrix left, MixingMatrix right, int row)
    {
        double sign = MixingMatrix.MassSign(left, right, row);
        if (double.IsNaN(sign))
        {
            log.Fault(left.Line, "the phases of this block make a mass complex; CP violation is not implemented");
        }

        return sign;
    }
}
