using Hiord.Cli;

return CommandLine.Run(args, Terminal.OfProcess());
