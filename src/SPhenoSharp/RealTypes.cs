// The real forms of the types that are generic over a real or a complex number.
global using Chiral = SPhenoSharp.Model.Chiral<double>;
global using Matrix2 = SPhenoSharp.Numerics.Matrix2<double>;
global using Matrix4 = SPhenoSharp.Numerics.Matrix4<double>;
global using ScalarSelfEnergy = SPhenoSharp.Corrections.ScalarSelfEnergy<double>;
global using Vertices = SPhenoSharp.Model.Vertices<double>;
