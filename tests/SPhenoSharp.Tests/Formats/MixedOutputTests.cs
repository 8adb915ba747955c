using System.Numerics;
using SPhenoSharp.Breaking;
using SPhenoSharp.Formats;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;
using static SPhenoSharp.Tests.Formats.Samples;

namespace SPhenoSharp.Tests.Formats;

/// <summary>Points with phases or generation mixing, written and read back.</summary>
public class MixedOutputTests
{
    private const string Phases = "Block MODSEL\n 5 2\nBlock IMMINPAR\n 2 40\n 4 0.3\n 5 200\n";

    private const string Mixing = "Block MODSEL\n 6 1\nBlock MSU2IN\n 2 3 5e3\nBlock MSL2IN\n 1 2 800\n"
        + "Block TDIN\n 3 2 4\nBlock UPMNSIN\n 1 0.6\n 2 0.8\n";

    private static readonly Dictionary<string, Lazy<SPhenoRun>> Runs = new()
    {
        ["phases"] = Run(Phases),
        ["mixing"] = Run(Mixing + "Block EXTPAR\n 3 -250\n"),
        ["both"] = Run(Phases + Mixing + "Block IMMSQ2IN\n 1 3 900\nBlock MODSEL\n 12 5000\n"),
        ["by flavour"] = Run(Mixing + "Block MODSEL\n 5 1\nBlock SPhenoInput\n 4 1\n"),
    };

    public static TheoryData<string> Kinds => [.. Runs.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_output_serves_as_input_and_as_a_spectrum(string kind)
    {
        string output = Runs[kind].Value.ToSlha();
        SPhenoRun again = SPhenoRun.FromSlha(output + SpectrumOnly + " 3 0\n");
        SPhenoRun taken = SPhenoRun.FromSlha(output + "Block SPhenoInput\n 3 1\n");
        (again.Input.Warnings.Count, taken.Input.Warnings.Count).Should().Be((0, 0));
        taken.Spectrum!.Switches.Should().Be(Runs[kind].Value.Spectrum!.Switches).And.Be(again.Spectrum!.Switches);
        (string solved, string read) = (again.ToSlha(), taken.ToSlha());
        foreach (string group in (string[])["mass", "mixing", "running"])
        {
            LargestDifference(group, output, solved).Should().BeLessThan(1e-6, group);
        }

        foreach (string group in (string[])["mass", "mixing", "running", "width", "br", "xs"])
        {
            LargestDifference(group, output, read).Should().BeLessThan(1e-4, group);
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_mixing_blocks_give_back_the_mass_matrices(string kind)
    {
        var file = SlhaDocument.Parse(Without(Runs[kind].Value.ToSlha(), "Hmix"));
        RunningParameters p = Runs[kind].Value.Spectrum!.Parameters;
        int[] squarks = [1000002, 1000004, 1000006, 2000002, 2000004, 2000006];
        Complex bino = Sum(Pdg.Neutralinos, (i, m) => m * Entry("NMIX", i, 1) * Entry("NMIX", i, 1));
        Complex mu = Sum(Pdg.Charginos, (i, m) => m * Entry("UMIX", i, 2) * Entry("VMIX", i, 2));
        Complex Squarks(int a, int b) =>
            Sum(squarks, (i, m) => m * m * Complex.Conjugate(Entry("USQMIX", i, a)) * Entry("USQMIX", i, b));

        // The rest is loops.
        Near(bino, p.ComplexM1, 0.05);
        Near(mu, p.ComplexMu, 0.05);
        Near(Squarks(5, 6), p.MU2[1, 2], 0.2);
        Complex x = p.TU[2, 2] - Complex.Conjugate(p.ComplexMu) * p.Couplings.Yu.Third / p.Couplings.TanBeta;
        Near(Squarks(6, 3), x * p.Vev / Math.Sqrt(2), 0.15);

        Complex Entry(string block, int i, int j) =>
            new(file.Value($"{block}.{i}.{j}")!.Value, file.Value($"IM{block}.{i}.{j}") ?? 0);

        Complex Sum(ReadOnlySpan<int> codes, Func<int, double, Complex> term) => codes.ToArray()
            .Select((code, i) => term(i + 1, file.Value($"MASS.{code}")!.Value)).Aggregate(Complex.Add);

        static void Near(Complex value, Complex expected, double share) =>
            (value - expected).Magnitude.Should().BeLessThanOrEqualTo(share * expected.Magnitude);
    }

    [Fact]
    public void Mixed_states_are_numbered_and_named_by_mass()
    {
        SPhenoRun run = Runs["both"].Value;
        Spectrum spectrum = run.Spectrum!;
        ((int[])[1000002, 1000004, 1000006, 2000002, 2000004, 2000006]).Select(spectrum.Mass).Should()
            .BeInAscendingOrder();
        ((int[])[25, 35, 36]).Select(spectrum.Mass).Should().BeInAscendingOrder();
        (spectrum.CodeOf(Pdg.Stop1), spectrum.UsualCode(1000002)).Should().Be((1000002, Pdg.Stop1));
        run.ToSlha().Should().Contain("# ~u_1\n").And.Contain("# h_3\n").And.NotContain("stopmix");
        run.ToSlha().Split("Block IMMSQ2 Q=").Should().HaveCount(3);
        run.ToReport().Should().MatchRegex("Stop_1 +1000002").And.NotContain("NaN");
        run.Get("IMHMIX.1").Should().Be(spectrum.Parameters.ComplexMu.Imaginary).And.BeGreaterThan(50);
        (run.Get("BR.2000011.1000022.13") * run.Get("BR.2000011.1000022.11")).Should().BeGreaterThan(0.01);
        run.Get("XS.1000002.-2000006").Should().Be(0);
        Runs["by flavour"].Value.Spectrum!.CodeOf(Pdg.Stop1).Should().Be(Pdg.Stop1);
    }

    [Fact]
    public void Without_phases_the_masses_have_signs_and_no_block_is_imaginary()
    {
        SPhenoRun run = Runs["mixing"].Value;
        Without(run.ToSlha(), "IMFWCOEF").Should().NotContain("Block IM").And.NotContain("CVHMIX");
        (run.Get("MASS.1000025") < 0, run.Spectrum!.SignedMass(Pdg.Gluino) < 0).Should().Be((true, true));
    }

    [Fact]
    public void Phases_alone_keep_the_blocks_and_codes_of_the_first_accord()
    {
        SPhenoRun run = Runs["phases"].Value;
        run.Get("STOPMIX.1.2").Should().Be(run.Spectrum!.SfermionMixing(Pdg.Top, 1, 2));
        run.Get("IMSTOPMIX.1.2").Should().Be(run.Spectrum.SfermionComponent(Pdg.Stop1, 6).Imaginary).And.NotBe(0);
        string first = Without(run.ToSlha(), [.. SfermionFamily.All.Select(family => family.FlavourBlock)]);
        string read = SPhenoRun.FromSlha(first + "Block SPhenoInput\n 3 1\n").ToSlha();
        LargestDifference("width", run.ToSlha(), read).Should().BeLessThan(1e-3);
    }

    [Fact]
    public void What_a_spectrum_lacks_follows_from_its_mixing()
    {
        RunningParameters own = Runs["both"].Value.Spectrum!.Parameters;
        string[] blocks = ["TU", "Au", "MSU2", "MSOFT", "Hmix"];
        string text = Without(Runs["both"].Value.ToSlha(), [.. blocks, .. blocks.Select(name => "IM" + name)]);
        RunningParameters read = ExternalSpectrum.Read(SlhaDocument.Parse(text)).Parameters;
        Func<RunningParameters, Complex>[] terms =
            [p => p.ComplexMu, p => p.ComplexM1, p => p.ComplexM2, p => p.TU[2, 2], p => p.MU2[1, 2]];
        terms.Select(term => (term(read) / term(own) - 1).Magnitude).Should().OnlyContain(error => error < 0.2);
    }

    [Fact]
    public void A_typed_model_is_repeated_as_the_mssm_with_its_matrices()
    {
        var model = new ModifiedModel(new MSugra(100, 250, -100, 10))
        {
            MuPhase = 2,
            Entries = [new SoftEntry(SoftTerm.MD2, 1, 2) { Real = 3e3, Imaginary = 2e3 }],
        };
        string output = new SPhenoRun(new RunInput(model) { WriteDecays = false, WriteCrossSections = false }).ToSlha();

        // As on a real point, the low-scale model is not solved in quite the same way.
        string again = SPhenoRun.FromSlha(output + SpectrumOnly).ToSlha();
        LargestDifference("mass", output, again).Should().BeLessThan(2e-3);
        LargestDifference("mixing", output, again).Should().BeLessThan(2e-3);
    }

    [Fact]
    public void A_comparison_sees_phases_and_passes_over_labels()
    {
        string byMass = Run(Mixing + "Block MODSEL\n 5 1\n").Value.ToSlha();
        foreach (string group in (string[])["mass", "mixing", "width", "br", "xs"])
        {
            LargestDifference(group, byMass, Runs["by flavour"].Value.ToSlha()).Should().BeLessThan(1e-6, group);
        }

        string conjugate = "Block IMMINPAR\n 2 -40\n 4 -0.3\n 5 -200\n" + SpectrumOnly;
        (string first, string second) =
            (Runs["phases"].Value.ToSlha(), Run(Phases + conjugate).Value.ToSlha());
        LargestDifference("mass", first, second).Should().BeLessThan(1e-6);
        LargestDifference("mixing", first, second).Should().BeGreaterThan(0.1);
    }

    [Fact]
    public void A_run_hands_out_its_decays_and_cross_sections()
    {
        Sps1aRun.Decays.Of(Pdg.Gluino).Width.Should().Be(Sps1aRun.Get("DECAY.1000021"));
        Sps1aRun.CrossSectionsAt(0).Single(c => c is (25, 23, _)).Femtobarn.Should().Be(Sps1aRun.Get("XS.25.23"));
        Assert.Throws<InvalidOperationException>(() => SPhenoRun.FromSlha(Sps1a + "Block MINPAR\n 5 -9e3\n").Decays);
    }

    // The charm mass is given as the output repeats it, since its input value sets thresholds.
    private static Lazy<SPhenoRun> Run(string addition) =>
        new(() => SPhenoRun.FromSlha(Sps1a + "Block SMINPUTS\n 24 1.27\n" + addition));
}
