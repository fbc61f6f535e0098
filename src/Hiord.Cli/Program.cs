return CommandLine.Run(args, Terminal.OfProcess());
