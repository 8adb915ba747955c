namespace SPhenoSharp.Solver;

/// <summary>Choices that move a result only by orders that are not computed, for estimating those orders.</summary>
/// <param name="InputScale">The M_EWSB at which the model's parameters are given while the poles' scale is
/// varied.</param>
/// <param name="LoopScale">The scale of the minimum conditions and the poles.</param>
/// <param name="HiggsScaleFactor">The scale of the Standard Model's Higgs pole mass, over m_t.</param>
/// <param name="OtherTopYukawa">Whether the top's running mass follows from its pole mass in the second way.</param>
internal readonly record struct Variation(
    double? InputScale, double? LoopScale, double? HiggsScaleFactor, bool OtherTopYukawa);
