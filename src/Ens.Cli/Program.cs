using Ens.Cli;

return EnsCommand.Run(args, Terminal.OfProcess());
