using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;
using static SPhenoSharp.Formats.ReportWriter;

namespace SPhenoSharp.Formats;

/// <summary>The parts of SPheno.out that differ on a point with phases or generation mixing.</summary>
/// <remarks>The report names each state after what it has most of, and gives its code in the SLHA output.</remarks>
internal sealed class ReportMixing(ColumnWriter writer, Spectrum spectrum)
{
    private readonly ReportNames names = new(spectrum.Basis);

    public void WriteParameters()
    {
        RunningParameters p = spectrum.Parameters;
        writer.Line(" The above are the real parts and the diagonals. In full, in the super-CKM basis:");
        Row(" M_1, M_2, M_3\n", [p.ComplexM1, p.ComplexM2, p.ComplexM3], scientific: true);
        Row(" mu, B\n", [p.ComplexMu, p.ComplexBMu], scientific: true);
        (string, FlavourMatrix)[] matrices = [.. SoftKeys.Matrices(p), ("VCKM", p.Ckm), ("UPMNS", p.Pmns)];
        foreach ((string name, FlavourMatrix m) in matrices)
        {
            Matrix(" " + name, 3, (i, j) => m[i - 1, j - 1], scientific: true);
        }

        writer.Line(Blank);
    }

    public void WriteFermions()
    {
        // Here the masses are positive on every point.
        Spectrum own = spectrum.ByFlavour;
        writer.Line(" Masses and mixing matrices");
        Masses(" Gluino", [Pdg.Gluino]);
        Row("   phase of M_3", [Complex.FromPolarCoordinates(1, own.Parameters.ComplexM3.Phase)]).Line(Blank);
        Masses(" Charginos", Pdg.Charginos);
        Matrix("   U", 2, own.ComplexCharginoMixingU);
        Matrix("   V", 2, own.ComplexCharginoMixingV).Line(Blank);
        Masses(" Neutralinos", Pdg.Neutralinos);
        Matrix("   N", 4, own.ComplexNeutralinoMixing).Line(Blank);
        if (spectrum.GravitinoMass is not null)
        {
            Masses(" Gravitino", [Pdg.Gravitino]).Line(Blank);
        }
    }

    public void WriteScalars()
    {
        writer.Line(" Scalars: name, PDG code and mass, then the parts in the left and in the right fields");
        foreach (SfermionFamily family in SfermionFamily.All)
        {
            foreach (int code in Enumerable.Range(0, family.Size).Select(family.Code))
            {
                State(code);
                for (int first = 1; first < family.Size; first += 3)
                {
                    Row("", [.. Enumerable.Range(first, 3).Select(j => spectrum.SfermionComponent(code, j))]);
                }
            }

            writer.Line(Blank);
        }

        writer.Line(" Higgs bosons, with their parts in Re H_d, Re H_u, Im H_d and Im H_u");
        foreach (int code in (ReadOnlySpan<int>)[Pdg.LightHiggs, Pdg.HeavyHiggs, Pdg.Pseudoscalar])
        {
            State(code);
            for (int j = 1; j <= 4; j++)
            {
                writer.Fixed(spectrum.HiggsComponent(code, j), 16, 5);
            }

            writer.Line();
        }

        State(Pdg.ChargedHiggs).Line(Blank).Line(Blank);
    }

    private ColumnWriter State(int code) => writer.Text("  ").Text(names.Heading(spectrum.Inside(code)), 16)
        .Integer(code, 8).Scientific(spectrum.Mass(code), 18).Line();

    private ColumnWriter Masses(string title, ReadOnlySpan<int> codes)
    {
        writer.Line(title);
        foreach (int code in codes)
        {
            writer.Scientific(spectrum.Mass(code), 18);
        }

        return writer.Line();
    }

    private ColumnWriter Matrix(string title, int size, Func<int, int, Complex> entry, bool scientific = false)
    {
        writer.Line(title);
        foreach (int i in Enumerable.Range(1, size))
        {
            Row("", [.. Enumerable.Range(1, size).Select(j => entry(i, j))], scientific);
        }

        return writer;
    }

    private ColumnWriter Row(string title, ReadOnlySpan<Complex> values, bool scientific = false)
    {
        writer.Text(title);
        foreach (Complex value in values)
        {
            Number("  (", value.Real);
            Number(",", value.Imaginary).Text(")");
        }

        return writer.Line();

        ColumnWriter Number(string before, double value) =>
            scientific ? writer.Text(before).Scientific(value, 14, 6) : writer.Text(before).Fixed(value, 9, 5);
    }
}
