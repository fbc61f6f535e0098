using Hiord.Analysis.Code;
using Hiord.Analysis.Compilation;
using Hiord.Loading;
using Hiord.Loading.Discovery;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Specs;
using Hiord.Syntax;
using Hiord.Workspace.Files;

namespace Hiord.PlantedFaults;

/// <summary>Lists the faults that can be planted in one file. It reads the clauses and knows nothing of what the analysis infers.</summary>
internal sealed class Planter
{
    /// <summary>Swapping their arguments is no fault.</summary>
    private static readonly HashSet<string> Symmetric = ["=", "==", "=:=", "=\\=", "=@=", "#=", "#\\=", "dif"];

    private readonly SourceFile file;
    private readonly List<CompiledClause> clauses;
    private readonly List<string> predicateNames;
    private readonly Random random;

    public Planter(string path, int seed)
    {
        Project project = ProjectLoader.Load([path], new LoadOptions { Dialect = Dialect.Swi, Jobs = 1 }, DiskFileSystem.Instance);
        Module module = project.Modules.First(one => one.Files.Exists(source => source.Path == path));
        file = module.Files.First(source => source.Path == path);
        clauses = new ProgramCode(SpecificationReader.Read(project))
            .FactsOf(module)
            .Clauses.FindAll(clause => clause.Source.Place.File == file);
        predicateNames = [.. module.Predicates.Keys.Select(functor => TermWriter.WriteAtom(functor.Name)).Distinct()];
        random = new Random(seed);
    }

    /// <summary>A random choice of at most <paramref name="count"/> faults of each kind.</summary>
    public List<Fault> Choose(int count)
    {
        Fault[] all = [.. clauses.SelectMany(FaultsIn).Where(fault => fault.Replacement != file.Slice(fault.Span)).Distinct()];
        random.Shuffle(all);
        return [.. all.GroupBy(fault => fault.Kind).SelectMany(kind => kind.Take(count))];
    }

    private static bool IsInside(Span inner, Span outer) =>
        inner.Start >= outer.Start && inner.End <= outer.End && inner.End > inner.Start && inner != outer;

    private IEnumerable<Fault> FaultsIn(CompiledClause clause) =>
        clause.Primitives.OfType<Call>().SelectMany(FaultsIn).Concat(clause.Source.Arguments.SelectMany(MisspeltData));

    private IEnumerable<Fault> FaultsIn(Call call)
    {
        Span span = call.Site.Place.Span;

        // A grammar rule's goals have two more arguments than their text.
        Term[] written = [.. ((call.Site.Goal as Compound)?.Arguments ?? []).TakeWhile(argument => IsInside(argument.Span, span))];
        bool isPrefix = file.Slice(span).StartsWith(call.Functor.Name + "(", StringComparison.Ordinal) && written.Length > 0;
        bool isInfix =
            written is [Term left, Term right]
            && left.Span.End <= right.Span.Start
            && file.Text[left.Span.End..right.Span.Start].Trim() == call.Functor.Name;
        if (isPrefix)
        {
            List<string> texts = [.. written.Select(argument => file.Slice(argument.Span))];
            if (texts.Count > 1 && random.Next(2) == 0)
            {
                texts.RemoveAt(random.Next(texts.Count));
            }
            else
            {
                texts.Insert(random.Next(texts.Count + 1), "_");
            }

            yield return new Fault(FaultKind.WrongArity, file, span, $"{call.Functor.Name}({string.Join(", ", texts)})");
        }

        foreach (Fault fault in Misspelt(FaultKind.MisspeltGoal, call.Functor.Name, span))
        {
            yield return fault;
        }

        for (int i = 0; (isPrefix || isInfix) && i < written.Length; i++)
        {
            if (i > 0 && !Symmetric.Contains(call.Functor.Name))
            {
                (Span first, Span second) = (written[i - 1].Span, written[i].Span);
                string swapped = file.Slice(second) + file.Text[first.End..second.Start] + file.Slice(first);
                yield return new Fault(FaultKind.SwappedArguments, file, new Span(first.Start, second.End), swapped);
            }

            bool isClosure = call.Callee?.MetaArguments?[i] is { Kind: MetaKind.Closure, ExtraArguments: > 0 };
            foreach (Fault fault in isClosure ? WrongClosure(written[i]) : MisspeltData(written[i]).Append(WrongType(written[i])))
            {
                yield return fault;
            }
        }
    }

    /// <summary>The closure names another predicate of the file: once any of them, and once one that has the right arity.</summary>
    private IEnumerable<Fault> WrongClosure(Term closure)
    {
        if (Functor.Of(closure) is not { } functor || NameAt(functor.Name, closure.Span) is not { } name)
        {
            yield break;
        }

        List<string> others = predicateNames.FindAll(other => other != functor.Name);
        HashSet<int> arities =
        [
            .. clauses.Select(clause => clause.Predicate.Functor).Where(own => own.Name == functor.Name).Select(own => own.Arity),
        ];
        List<string> alike = others.FindAll(other =>
            clauses.Exists(clause => clause.Predicate.Functor is var own && own.Name == other && arities.Contains(own.Arity))
        );
        foreach (List<string> names in new[] { others, alike }.Where(names => names.Count > 0))
        {
            yield return new Fault(FaultKind.WrongClosure, file, name, names[random.Next(names.Count)]);
        }
    }

    /// <summary>A number becomes an atom, an atom or a string a number, and anything else is wrapped in a list.</summary>
    private Fault WrongType(Term argument) =>
        new(
            FaultKind.WrongType,
            file,
            argument.Span,
            argument switch
            {
                IntegerTerm or FloatTerm or Atom { Name: Atom.EmptyList } => "none",
                Atom or StringTerm => "0",
                _ => $"[{file.Slice(argument.Span)}]",
            }
        );

    private IEnumerable<Fault> MisspeltData(Term term) =>
        Terms
            .Subterms(term)
            .SelectMany(part => Functor.Of(part) is { } functor ? Misspelt(FaultKind.MisspeltData, functor.Name, part.Span) : []);

    /// <summary>Two neighbouring letters change places.</summary>
    private IEnumerable<Fault> Misspelt(FaultKind kind, string name, Span term)
    {
        if (name.Length >= 3 && char.IsAsciiLetterLower(name[0]) && NameAt(name, term) is { } span)
        {
            int at = random.Next(1, name.Length - 1);
            yield return new Fault(kind, file, span, $"{name[..at]}{name[at + 1]}{name[at]}{name[(at + 2)..]}");
        }
    }

    private Span? NameAt(string name, Span term) =>
        file.Slice(term) is var text && (text == name || text.StartsWith(name + "(", StringComparison.Ordinal))
            ? new Span(term.Start, term.Start + name.Length)
            : null;
}
