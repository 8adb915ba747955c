using System.Globalization;
using SPhenoSharp.Formats;

namespace SPhenoSharp.Tests.Formats;

public class ChargedHiggsInputTests
{
    [Theory]
    [InlineData(0, 160)]
    [InlineData(0, 400)]
    [InlineData(1, 160)]
    [InlineData(1, 600)]
    public void The_charged_mass_comes_out_as_given_and_agrees_with_the_input_of_m_A(int scheme, double mass)
    {
        SPhenoRun charged = Run(27, mass), neutral = Run(26, charged.Value("MASS.36")!.Value);

        Assert.Equal(mass, charged.Value("MASS.37")!.Value, 0.02);
        Assert.Equal(mass, neutral.Value("MASS.37")!.Value, 0.05);
        Assert.Equal(mass, SPhenoRun.FromSlha(charged.ToSlha()).Value("MASS.37")!.Value, 0.02);

        SPhenoRun Run(int key, double value) => SPhenoRun.FromSlha(Samples.Sps1a + Samples.SpectrumOnly
            + string.Create(CultureInfo.InvariantCulture, $" 49 {scheme}\nBlock EXTPAR\n 23 400\n {key} {value}\n"));
    }
}
