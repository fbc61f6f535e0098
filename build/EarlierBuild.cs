using System.IO.Compression;
using Nuke.Common;
using Nuke.Common.IO;
using Nuke.Common.Tooling;
using static Nuke.Common.Tools.DotNet.DotNetTasks;
using static Nuke.Common.Tools.Git.GitTasks;

namespace Hiord.Automation;

/// <summary>The program as an earlier commit had it, published by that commit's own build.</summary>
internal static class EarlierBuild
{
    /// <param name="revision">Anything that git takes for a commit.</param>
    /// <param name="store">The folder in which builds are kept, so that each commit is built once.</param>
    /// <param name="managed">Whether precompiled .NET code will do.</param>
    public static AbsolutePath Of(string revision, AbsolutePath store, bool managed)
    {
        string commit = Git($"rev-parse --verify {revision + "^{commit}"}", logOutput: false).Single().Text;
        AbsolutePath source = store / (managed ? $"{commit}-managed" : commit);
        AbsolutePath program = source / "artifacts" / "cli" / (EnvironmentInfo.IsWin ? "hiord.exe" : "hiord");
        if (!program.FileExists())
        {
            source.CreateOrCleanDirectory();
            AbsolutePath archive = source / "source.zip";
            Git($"archive --output {archive} {commit}");
            ZipFile.ExtractToDirectory(archive, source);
            DotNet($"run --project {source / "build"} -- Publish --root {source} {(managed ? "--managed" : ""):nq}", source);
        }

        return program;
    }
}
