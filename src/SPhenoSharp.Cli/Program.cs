using System.CommandLine;

return new RootCommand("Computes the MSSM spectrum from a SUSY-breaking model.").Parse(args).Invoke();
