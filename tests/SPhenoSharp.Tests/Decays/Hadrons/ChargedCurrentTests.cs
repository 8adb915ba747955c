using SPhenoSharp.Decays.Hadrons;
using SPhenoSharp.Formats;
using SPhenoSharp.Model;

namespace SPhenoSharp.Tests.Decays.Hadrons;

public class ChargedCurrentTests
{
    [Fact]
    public void The_modes_and_the_leptons_make_up_the_tau() =>
        (ChargedCurrent.Modes.Sum(ChargedCurrent.TauRatio) + 0.1782 + 0.1739).ShouldBeNear(1, 1e-3);

    /// <summary>R = 6 π² |V|² f² δ(s - m²), with the lattice's decay constants.</summary>
    [Fact]
    public void The_tau_gives_the_decay_constants_of_the_pion_and_the_kaon()
    {
        Math.Sqrt(ChargedCurrent.Pion.Strength / 6).ShouldBeNear(Math.PI * 0.9743 * 0.1302, 0.005);
        Math.Sqrt(ChargedCurrent.Kaon.Strength / 6).ShouldBeNear(Math.PI * 0.2245 * 0.1557, 0.015);
    }

    [Fact]
    public void The_tau_gives_the_pion_a_form_factor_of_one_at_rest() =>
        ChargedCurrent.Rho.Strength.ShouldBeNear(1 - ChargedCurrent.StrangeShare, 0.1);

    [Theory]
    [InlineData(1.3, 0.25)]
    [InlineData(1.5, 0.2)]
    [InlineData(1.7, 0.15)]
    [InlineData(2, 1e-9)]
    public void The_sum_of_the_modes_passes_into_free_quarks(double mass, double tolerance) =>
        ChargedCurrent.Modes.Sum(mode => mode.Strength * mode.Shape?.Invoke(mass) ?? 0)
            .ShouldBeNear(ChargedCurrent.FreeQuarks, tolerance);

    [Fact]
    public void Each_meson_has_a_name_and_a_charge()
    {
        foreach (int code in ChargedCurrent.Modes.Select(mode => mode.Code).Where(code => code != 0))
        {
            Pdg.Charge(-code).Should().Be(-1);
            Pdg.Name(code).Should().MatchRegex(@"^[a-zK].*\+$");
            ParticleNames.InDecay(-code).Should().EndWith("^-");
        }
    }
}
