using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Formats;

/// <summary>The sparticles of a file with phases or generation mixing, as <see cref="MassBasis"/> has them.</summary>
internal sealed class ComplexMasses(SlhaDocument document, ExternalMasses file, InputLog log)
{
    private readonly MassBasis basis = MassBasis.For<Complex>();

    /// <summary>The basis, without the Higgs mixing. Faults are logged.</summary>
    /// <param name="sm">The Standard Model values.</param>
    /// <param name="turn">What takes the fields of the file to the super-CKM basis.</param>
    public MassBasis Read(StandardModelInputs sm, FieldRotation turn)
    {
        file.ReadBosons(basis, sm);
        basis.GluinoMass = Math.Abs(file.Fermion(Pdg.Gluino));
        ReadNeutralinos();
        ReadCharginos();
        foreach (SfermionFamily family in SfermionFamily.All)
        {
            if (document.Named(family.FlavourBlock).Any())
            {
                ReadAllGenerations(family, turn);
            }
            else
            {
                ReadGenerationByGeneration(family);
            }
        }

        return basis;
    }

    private static Matrix2<Complex> Rows(Complex[][] m, int[] order) =>
        new(m[order[0]][0], m[order[0]][1], m[order[1]][0], m[order[1]][1]);

    private void ReadNeutralinos()
    {
        double[] mass = [.. Pdg.Neutralinos.ToArray().Select(file.Fermion)];
        if (MixingMatrix.Read(document, "NMIX", mass, log)?.Unitary() is not { } n)
        {
            return;
        }

        foreach ((int i, int row) in file.RisingOrder(mass, "neutralinos").Index())
        {
            basis.NeutralinoMass[i] = Math.Abs(mass[row]);
            for (int j = 0; j < 4; j++)
            {
                basis.Beyond!.N[i, j] = mass[row] < 0 ? Complex.ImaginaryOne * n[row][j] : n[row][j];
            }
        }
    }

    private void ReadCharginos()
    {
        double[] mass = [file.Fermion(Pdg.Chargino1), file.Fermion(Pdg.Chargino2)];
        Complex[][]? u = MixingMatrix.Read(document, "UMIX", mass, log)?.Unitary();
        Complex[][]? v = MixingMatrix.Read(document, "VMIX", mass, log)?.Unitary();
        if (u is null || v is null)
        {
            return;
        }

        int[] order = file.RisingOrder(mass, "charginos");
        (double light, double heavy) = (mass[order[0]], mass[order[1]]);
        (basis.CharginoMass[0], basis.CharginoMass[1]) = (Math.Abs(light), Math.Abs(heavy));
        basis.Beyond!.U = Rows(u, order);
        basis.Beyond.V = Matrix2<Complex>.Diagonal(Math.CopySign(1, light), Math.CopySign(1, heavy)) * Rows(v, order);
    }

    private void ReadGenerationByGeneration(SfermionFamily family)
    {
        for (int row = 0; row < family.Size; row++)
        {
            var f = new Flavour(family.Kind, row % 3);
            basis.SfermionMass2[f][row / 3] = file.ScalarSquared(family.Code(row));
            basis.Sfermions<Complex>(f, f) = Matrix2<Complex>.Identity;
        }

        var third = new Flavour(family.Kind, 2);
        double[] mass2 = [basis.SfermionMass2[third][0], basis.SfermionMass2[third][1]];
        if (family.ThirdGenerationBlock is { } name
            && MixingMatrix.Read(document, name, Array.ConvertAll(mass2, Math.Sqrt), log) is { } mixing)
        {
            int[] order = file.RisingOrder(mass2, "states of Block " + name);
            (basis.SfermionMass2[third][0], basis.SfermionMass2[third][1]) = (mass2[order[0]], mass2[order[1]]);
            basis.Sfermions<Complex>(third, third) = Rows(mixing.Unitary(), order);
        }
    }

    // The matrix R† m² R is diagonalised anew, so that its states are labelled as on any other point.
    private void ReadAllGenerations(SfermionFamily family, FieldRotation turn)
    {
        // Masses that are printed alike are set a little apart, which keeps the rows of the file.
        double[] mass2 = [.. Enumerable.Range(0, family.Size)
            .Select(row => file.ScalarSquared(family.Code(row)) * (1 + 1e-11 * row))];
        if (MixingMatrix.Read(document, family.FlavourBlock, Array.ConvertAll(mass2, Math.Sqrt), log) is not { } mixing
            || !double.IsFinite(mass2.Sum()))
        {
            return;
        }

        Complex[][] rows = Array.ConvertAll(mixing.Unitary(), row => turn.Apply(family.Kind, row));
        var member = new Flavour(family.Kind, 0);
        var block = new SfermionBlock<Complex>(member, new Matrix2<Complex>[SfermionBlock<Complex>.Length]);
        for (int k = 0; k < 9; k++)
        {
            (int i, int j) = Math.DivRem(k, 3);
            block[new Flavour(family.Kind, i), new Flavour(family.Kind, j)] =
                new(Entry(i, j), Entry(i, j + 3), Entry(i + 3, j), Entry(i + 3, j + 3));
        }

        block.Diagonalise(basis);

        Complex Entry(int i, int j) => Math.Max(i, j) >= family.Size
            ? 0
            : rows.Zip(mass2).Aggregate(Complex.Zero, (sum, s) => sum + s.Second * s.First[i].Conj * s.First[j]);
    }
}
