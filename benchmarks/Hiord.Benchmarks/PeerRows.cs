namespace Hiord.Benchmarks;

/// <summary>Hiord with no cache against CiaoPP with its caches warm, one process for each module.</summary>
internal static class PeerRows
{
    private const double PeerLimit = 30;

    private static readonly string[] Names =
    [
        "aiakl",
        "ann",
        "bid",
        "boyer",
        "browse",
        "chat80/src",
        "check_links",
        "cleandirs",
        "hanoi",
        "leancop",
        "manag_proj",
        "peephole",
        "progeom",
        "prolog_read",
        "qsort",
        "rdtok",
        "warplan",
        "witt",
    ];

    public static void Programs(Bench bench)
    {
        if (bench.Options.Programs is not { } root)
        {
            bench.Board.Missing("the folder of the 18 programs; give --programs or HIORD_BENCH_PROGRAMS");
            return;
        }

        if (Names.FirstOrDefault(name => !Directory.Exists(Path.Combine(root, name))) is { } absent)
        {
            throw new RunFailedException($"there is no program `{absent}` in {root}");
        }

        string copy = bench.Copy("programs", root);
        List<string> files =
        [
            .. Names.SelectMany(name =>
                Directory.GetFiles(Path.Combine(copy, name), "*.pl", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
            ),
        ];
        Dictionary<string, double> own = files.ToDictionary(file => file, file => Own(bench, file).Seconds);
        double asProjects = Names.Sum(name => bench.Cold(Path.Combine(copy, name), "--dialect", "ciao").Seconds);
        Board.Note($"Hiord: {files.Count} modules in {Board.Time(own.Values.Sum())}; as 18 projects, {Board.Time(asProjects)}");
        if (FindPeer(bench) is not { } ciaopp)
        {
            return;
        }

        Dictionary<string, Run> peer = files.ToDictionary(file => file, file => Peer(ciaopp, file));
        List<string> done = files.FindAll(file => peer[file].ExitCode == 0);
        foreach (string file in files.Except(done))
        {
            string end = peer[file].ExitCode is { } code ? $"ends with exit code {code}" : $"times out at {PeerLimit} s";
            Board.Note($"left out: CiaoPP {end} on {Path.GetRelativePath(copy, file)} (Hiord: {Board.Time(own[file])})");
        }

        if (done.Count == 0)
        {
            throw new RunFailedException("CiaoPP finished no module");
        }

        Compare(bench, ciaopp, done.Count, done.Sum(file => peer[file].Seconds), done.Sum(file => own[file]), must: 5, aim: 20);
    }

    public static void SmallFile(Bench bench)
    {
        string file = Path.Combine(bench.Folder("small", [("small.pl", Generated.SmallFile)]), "small.pl");
        double own = Run.Fastest(3, () => Own(bench, file)).Seconds;
        Board.Note($"Hiord: {Board.Time(own)}");
        if (FindPeer(bench) is { } ciaopp)
        {
            Compare(bench, ciaopp, 1, Run.Fastest(3, () => Peer(ciaopp, file)).Requiring("CiaoPP", 0).Seconds, own, must: 2, aim: 5);
        }
    }

    private static string? FindPeer(Bench bench)
    {
        string? ciaopp = Run.OnPath("ciaopp");
        if (ciaopp is null)
        {
            bench.Board.Missing("ciaopp is not on PATH");
        }

        return ciaopp;
    }

    private static Run Own(Bench bench, string file) =>
        bench.Cold(Path.GetDirectoryName(file)!, Path.GetFileName(file), "--dialect", "ciao");

    private static Run Peer(string ciaopp, string file) =>
        Run.Fastest(2, () => Run.Of(ciaopp, ["-V", Path.GetFileName(file)], Path.GetDirectoryName(file)!, PeerLimit));

    private static void Compare(Bench bench, string ciaopp, int modules, double peer, double own, double must, double aim)
    {
        // Each tool's start-up is the time in which it starts and prints a text: it then has read no module.
        double peerStartUp = Run.Fastest(5, () => Run.Of(ciaopp, ["--help"], bench.Folder("."), PeerLimit)).Seconds;
        Board.Note($"{modules} compared: CiaoPP {Board.Time(peer)} (start-up {Board.Time(peerStartUp)} each), Hiord {Board.Time(own)}");
        bench.Board.AtLeast(
            "times faster than CiaoPP",
            peer / own,
            "x",
            must,
            aim,
            Board.Net(peer, modules * peerStartUp) / Board.Net(own, modules * bench.StartUp)
        );
    }
}
