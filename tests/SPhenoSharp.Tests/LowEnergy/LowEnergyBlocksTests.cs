using SPhenoSharp.Formats;

namespace SPhenoSharp.Tests.LowEnergy;

public class LowEnergyBlocksTests
{
    private const string Card = "Block MODSEL\n 1 1\nBlock MINPAR\n 1 100\n 2 250\n 3 10\n 4 1\n 5 -100\n"
        + "Block SPhenoInput\n 11 0\n 21 0\n";

    private static readonly SPhenoRun Plain = Run("");

    [Fact]
    public void The_Wilson_coefficients_keep_their_leading_zeros_and_add_up()
    {
        string text = Plain.ToSlha();
        text.Should().Contain("Block FWCOEF Q=  1.60000000E+02").And.Contain("\n     0305 4422   00   2    -1.")
            .And.Contain("\n 03051313 4137   00   0    -4.").And.Contain("Block IMFWCOEF Q=");
        Plain.Get("FWCOEF.305.4422.0.0").Should().BeInRange(-0.20, -0.18);
        Plain.Get("FWCOEF.305.6421.0.0").Should().BeInRange(-0.10, -0.09);
        Plain.Get("FWCOEF.3051313.4133.0.0").Should().BeInRange(1.2, 1.5);
        (Plain.Get("FWCOEF.305.4422.0.0") + Plain.Get("FWCOEF.305.4422.0.1"))
            .Should().Be(Plain.Get("FWCOEF.305.4422.0.2"));
        SlhaDocument.Parse(text).Value("FWCOEF.305.4422.0.1").Should().BeInRange(0.01, 0.08);
    }

    [Fact]
    public void SPheno_4s_keys_have_a_name_in_any_run()
    {
        (1e4 * Plain.Get("LowEnergy.1")).Should().Be(Plain.Get("SPhenoLowEnergy.1"));
        Plain.Get("LowEnergy.8").Should().Be(Plain.Get("SPhenoLowEnergy.8"));
    }

    [Theory]
    [InlineData("Block FCONST\n 531 1 0.25333 0 0\n", 8, 1.21)]
    [InlineData("Block FCONST\n 531 1 0.25333 0 0\n", 13, 1.21)]
    [InlineData("Block FCONST\n 511 1 0.209 0 0\n", 10, 1.21)]
    [InlineData("Block FCONST\n 321 1 0.17127 0 0\n", 16, 1.21)]
    [InlineData("Block FLIFE\n 531 1.672e-12\n", 8, 1.1)]
    [InlineData("Block FLIFE\n 130 5.6276e-8\n", 18, 1.1)]
    [InlineData("Block FMASS\n 511 5.807692 0 0\n", 12, 1.1)]
    [InlineData("Block VCKMIN\n 2 0.9086\n", 10, 1.21)]
    public void The_hadronic_inputs_can_be_replaced(string blocks, int key, double factor) =>
        (Run(blocks).Get($"LowEnergy.{key}") / Plain.Get($"LowEnergy.{key}")).Should().BeApproximately(factor, 1e-3);

    [Theory]
    [InlineData("Block FCONST\n 531 1 230.3\n", "*FCONST 531 1*in GeV*")]
    [InlineData("Block FLIFE\n 511 1.5\n", "*FLIFE 511*in s*")]
    public void A_wrong_unit_is_a_fault(string blocks, string message) =>
        FluentActions.Invoking(() => Run(blocks)).Should().Throw<InputException>().WithMessage(message);

    [Fact]
    public void What_a_CKM_matrix_leaves_undefined_is_absent()
    {
        SPhenoRun run = Run("Block VCKMIN\n 2 0\n 1 0.2\n");
        run.ToSlha().Should().NotContain("NaN").And.NotContain("BR(b -> s gamma)").And.Contain("Delta(rho_parameter)");
        run.ToReport().Should().NotContain("Br(b -> s gamma)").And.Contain("Delta(rho)");
    }

    [Fact]
    public void A_spectrum_from_a_file_gives_nearly_the_same()
    {
        SPhenoRun read = new(new RunInput(ExternalSpectrum.Read(SlhaDocument.Parse(Plain.ToSlha()))));
        foreach (int key in new[] { 1, 2, 3, 8, 10, 12, 13, 16, 19 })
        {
            (read.Get($"LowEnergy.{key}") / Plain.Get($"LowEnergy.{key}")).Should().BeApproximately(1, 0.04);
        }
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("Block MASS\n 1000006 4e5\n 2000006 6e5\n", true)]
    [InlineData("Block MASS\n 1000037 4e5\n", true)]
    public void Masses_raised_without_their_mixing_get_a_warning(string masses, bool warns) =>
        new SPhenoRun(RunInput.FromSlha(SlhaDocument.Parse(Plain.ToSlha() + masses + "Block SPhenoInput\n 3 1\n")))
            .Warnings.Any(warning => warning.Message.Contains("Higgs vev", StringComparison.Ordinal))
            .Should().Be(warns);

    private static SPhenoRun Run(string blocks) => new(RunInput.FromSlha(SlhaDocument.Parse(Card + blocks)));
}
