using SPhenoSharp.Breaking;
using SPhenoSharp.Decays;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Tests.Solver;

/// <summary>A point with phases alone leaves out all that lies between the generations.</summary>
public class UnmixedPointTests
{
    [Theory]
    [InlineData(MatchingScheme.WeakScale)]
    [InlineData(MatchingScheme.TwoScale)]
    [InlineData(MatchingScheme.Auto)]
    public void It_equals_a_point_with_a_negligible_insertion(MatchingScheme scheme)
    {
        SoftEntry[] phases =
        [
            new(SoftTerm.M1) { Imaginary = 200 }, new(SoftTerm.M3) { Imaginary = -100 },
            new(SoftTerm.Au, 2) { Imaginary = 600 }, new(SoftTerm.Ad, 2) { Imaginary = -400 },
            new(SoftTerm.Ae, 1) { Imaginary = 300 },
        ];
        Spectrum unmixed = Solve(phases), mixed = Solve([.. phases, new(SoftTerm.ME2, 0, 1) { Real = 1e-9 }]);
        (unmixed.Basis.Mixes, mixed.Basis.Mixes).Should().Be((false, true));
        foreach (int code in Pdg.MssmParticles)
        {
            mixed.Mass(code).Should().BeApproximately(unmixed.Mass(code), 1e-6 * unmixed.Mass(code));
            double width = new DecayCalculator(unmixed).Of(code).Width;
            new DecayCalculator(mixed).Of(code).Width.Should().BeApproximately(width, 1e-4 * width, $"of {code}");
        }

        Spectrum Solve(SoftEntry[] entries) => SpectrumSolver.Solve(
            new ModifiedModel(new MSugra(M0: 300, M12: 350, A0: -300, TanBeta: 30))
            {
                Entries = entries,
                MuPhase = 0.4,
                Flavour = new() { NumberByFlavour = true },
            },
            new StandardModelInputs { Ckm = new() { Lambda = 0 } },
            new SolverOptions { Matching = scheme, Precision = 1e-8 }).Spectrum!;
    }
}
