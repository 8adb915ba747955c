using System.Globalization;
using System.Numerics;
using SPhenoSharp.LowEnergy;

namespace SPhenoSharp.Formats;

/// <summary>Blocks SPhenoLowEnergy, FWCOEF and IMFWCOEF. An entry that the inputs leave undefined is absent.</summary>
internal static class LowEnergyBlocks
{
    private static readonly Observable[] Manual =
    [
        new(1, "", "BR(b -> s gamma) times 10^4", o => 1e4 * o.BToSGamma),
        new(2, "", "(g-2)_muon", o => 2 * o.MuonAnomaly),
        new(3, "", "Delta(rho), sfermions", o => o.DeltaRhoSfermions),
        .. Observable.All.Where(observable => observable.Key > 3),
    ];

    /// <summary>The entry of one of the three blocks, for which nothing else is computed.</summary>
    public static double? Find(LowEnergyObservables values, LowEnergyKeys keys, SlhaKey key)
    {
        double? value = (key.Block, key.Indices) switch
        {
            ("SPHENOLOWENERGY", [int index]) => Of(keys).FirstOrDefault(entry => entry.Key == index)?.Of(values),
            (Observable.Block, [int index]) => Observable.All.FirstOrDefault(entry => entry.Key == index)?.Of(values),
            ("FWCOEF" or "IMFWCOEF", [int fields, int structure, 0, >= 0 and <= 2 and int model]) =>
                Coefficients(values.Coefficients).Find(c => c.Fields == fields && c.Structure == structure)
                    ?.Part(model, key.Block != "FWCOEF"),
            _ => null,
        };
        return value is { } number && double.IsFinite(number) ? number : null;
    }

    public static void Write(ColumnWriter writer, LowEnergyObservables values, LowEnergyKeys keys)
    {
        var block = new OutputBlock("SPhenoLowEnergy", "  # low energy observables", new Columns(5, 18, 3));
        foreach (Observable observable in Of(keys))
        {
            if (observable.Of(values) is var value && double.IsFinite(value))
            {
                block.Add(observable.Key, value, observable.Comment);
            }
        }

        block.Write(writer);
        List<Coefficient> coefficients = Coefficients(values.Coefficients);
        if (coefficients.TrueForAll(c => Complex.IsFinite(c.Beyond)))
        {
            Write(writer, coefficients, imaginary: false);
            Write(writer, coefficients, imaginary: true);
        }
    }

    private static IReadOnlyList<Observable> Of(LowEnergyKeys keys) =>
        keys == LowEnergyKeys.SPheno4 ? Observable.All : Manual;

    private static void Write(ColumnWriter writer, List<Coefficient> coefficients, bool imaginary)
    {
        writer.Text(imaginary ? "Block IMFWCOEF Q=" : "Block FWCOEF Q=").Scientific(StrongRunning.TopScale, 16)
            .Line(imaginary ? "  # Im(Wilson coefficients) at scale Q" : "  # Wilson coefficients at scale Q")
            .Line("#    id        order  M        value         comment");
        foreach (Coefficient c in coefficients)
        {
            string fields = c.Fields.ToString(c.Fields < 10000 ? "D4" : "D8", CultureInfo.InvariantCulture);
            for (int model = imaginary || c.Standard == 0 ? 1 : 0; model <= 2; model++)
            {
                writer.Text(fields.PadLeft(9)).Integer(c.Structure, 5).Text("   00").Integer(model, 4)
                    .Scientific(c.Part(model, imaginary), 19).Text("   # ").Line(c.Name);
            }
        }
    }

    // The identifiers are those of the Flavour Les Houches Accord, arXiv:1008.0762.
    private static List<Coefficient> Coefficients(QuarkCoefficients c)
    {
        (double c7, double c8, double c9, double c10, double neutrinos) = c.Top.At(StrongRunning.TopScale);
        Dipoles d = c.Dipoles;
        Complex unit = 0.5 / (c.Top.Unit * c.Link(1, 2));
        List<Coefficient> all =
        [
            new(305, 4422, "C7", c7, d.C7), new(305, 4322, "C7'", 0, d.C7Prime),
            new(305, 6421, "C8", c8, d.C8), new(305, 6321, "C8'", 0, d.C8Prime),
        ];
        for (int g = 0; g < 2; g++)
        {
            (int fields, string name) = (3051111 + 202 * g, g == 0 ? " e+e-" : " mu+mu-");
            FourFermion f = c.Leptons(1, 2, g);
            all.Add(new(fields, 4133, "C9" + name, c9, unit * (f.VectorLR + f.VectorLL)));
            all.Add(new(fields, 4233, "C9'" + name, 0, unit * (f.VectorRR + f.VectorRL)));
            all.Add(new(fields, 4137, "C10" + name, c10, unit * (f.VectorLR - f.VectorLL)));
            all.Add(new(fields, 4237, "C10'" + name, 0, unit * (f.VectorRR - f.VectorRL)));
        }

        for (int g = 0; g < 3; g++)
        {
            (int fields, string name) = (3051212 + 202 * g, " nu_" + FortranNumber.Text(g + 1));
            FourFermion f = c.Neutrinos(1, 2, g, g);
            all.Add(new(fields, 4141, "CL" + name, neutrinos, unit * f.VectorLL));
            all.Add(new(fields, 4241, "CR" + name, 0, unit * f.VectorRL));
        }

        return all;
    }

    private sealed record Coefficient(int Fields, int Structure, string Name, double Standard, Complex Beyond)
    {
        /// <summary>The model is 0 for the Standard Model, 1 for the rest, and 2 for their sum.</summary>
        public double Part(int model, bool imaginary) =>
            (model == 0 ? 0 : imaginary ? Beyond.Imaginary : Beyond.Real) + (model == 1 || imaginary ? 0 : Standard);
    }
}
